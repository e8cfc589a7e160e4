import type { Scenes } from 'menu-machines';
import type { PcSave } from 'menu-machines/pc-save';
import type { Host } from './stage.ts';

/** The share of the bar that fetching a scene's code takes. The menu counts 0.9 as ready. */
const CODE_SHARE = 0.3;

export const createScenes = (getHost: () => Host): Scenes<PcSave> => ({
  async load({ scene, save }, { signal, onProgress }) {
    const work = {
      signal,
      onProgress: (part: number) => onProgress(CODE_SHARE + part * (0.9 - CODE_SHARE)),
    };
    if (scene === 'Tutorial') return (await import('./tutorial.ts')).loadTutorial(getHost(), work);
    if (!save) throw new Error(`There is no scene "${scene}".`);
    return (await import('./room.ts')).loadRoom(getHost(), scene, save, work);
  },
});
