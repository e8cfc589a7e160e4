// A game with real actors, over a store and a loader that the test can slow, fail and hang.
import { createMainMenu, jsonSave } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { SimulatedClock } from 'xstate';
import { jsonText } from '../../support/game.ts';

export const dataOf = async (blob) => JSON.parse(await blob.text()).data;

/** `observer` hears of what the game and its store see, and nothing from inside the menu. */
export function createWorld(observer, features) {
  const seed = (run) => jsonText(run, { run, gold: 0 });
  const platform = createMemoryPlatform({ saves: { 'A.json': seed('A'), 'B.json': seed('B') } });
  const disk = { ...platform.saves };
  const world = {
    disk,
    window: platform.window,
    notes: platform.notes,
    clock: new SimulatedClock(),
    held: [],
    isSlow: false,
    scene: undefined,
  };
  let newGames = 0;

  const turn = () =>
    world.isSlow && new Promise((go, fail) => world.held.push({ go, fail: () => fail(full()) }));
  const full = () => Object.assign(new Error('The disk is full.'), { code: 'ENOSPC' });

  for (const method of ['read', 'erase']) {
    platform.saves[method] = async (...args) => {
      await turn();
      return disk[method](...args);
    };
  }
  platform.saves.create = async (...args) => {
    await turn();
    const written = await disk.create(...args);
    observer.wrote(written);
    observer.created(written.file, await dataOf(args[1]));
    return written;
  };
  platform.saves.move = async (file, from, to) => {
    await turn();
    const moved = await disk.move(file, from, to);
    observer.moved(`${from}/${file}`, `${to}/${moved}`);
    return moved;
  };
  platform.saves.replace = async (version, data) => {
    await turn();
    const before = await disk.read('saves', version.file);
    const written = await disk.replace(version, data);
    observer.wrote(written);
    observer.replaced(version.file, await dataOf(before.data), await dataOf(data));
    return written;
  };
  platform.quit = async () => observer.quitting();

  async function load({ save }) {
    await turn();
    const data = save && { gold: 0, ...save.data };
    const scene = { data };
    if (data) observer.loaded(data);
    return {
      async activate() {
        await turn();
        if (!scene.isDisposed) world.scene = scene;
      },
      save: save && (() => ({ ...save, data })),
      dispose() {
        scene.isDisposed = true;
        if (world.scene === scene) {
          world.scene = undefined;
          observer.disposed(data && { ...data });
        }
        if (data) data.gold = 'disposed';
      },
    };
  }

  world.menu = createMainMenu({
    platform,
    saveFormat: jsonSave({ newData: () => ({ run: `new ${++newGames}`, gold: 0 }) }),
    features,
    scenes: { load },
    clock: world.clock,
    onError: (error) => observer.reported(error),
  });
  return world;
}
