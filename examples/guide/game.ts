import type { JsonSave, Scenes } from 'menu-machines';

export type Save = JsonSave<{ ore: number }>;

/** A level is won with three pieces of ore. */
export const createScenes = (onWin: () => void): Scenes<Save> => ({
  async load({ scene, save, fromStart }) {
    let ore = fromStart ? 0 : (save?.data.ore ?? 0);
    const rock = document.createElement('button');
    const draw = () => rock.replaceChildren(`${scene}: ${ore} of 3`);
    rock.onclick = () => {
      ore++;
      draw();
      if (ore >= 3) onWin();
    };
    draw();
    return {
      activate: () => document.body.append(rock),
      save: save && (() => ({ ...save, data: { ore } })),
      dispose: () => rock.remove(),
    };
  },
});
