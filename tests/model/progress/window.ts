// One window of a game with real actors, over a store and a loader that the test can slow, fail and hang.
import { createMainMenu, jsonSave } from 'menu-machines';
import {
  autosave,
  backup,
  copyPaste,
  levels,
  pictures,
  quicksave,
  saveAs,
  slots,
  takeOver,
} from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { SimulatedClock } from 'xstate';

export const LEVELS = ['One', 'Two', 'Three'];

const allFeatures = [
  autosave({ keep: 3 }),
  quicksave({ keep: 2 }),
  saveAs(),
  slots({ count: 2 }),
  backup(),
  copyPaste(),
  pictures(),
  takeOver({ keys: [/^old/] }),
  levels(LEVELS, { remember: 'player' }),
];

/** A new one each time, as a promise keeps all that waits for it in memory. */
const never = () => new Promise(() => {});

/** `observer` hears of what the game and its store see, and nothing from inside the menu. */
export function openWindow(world, observer = {}) {
  const { disk, notes, oldStorage, preferences, watchers } = world;
  const window = { held: [], isSlow: false, isGone: false, scene: undefined, watch: undefined };

  async function turn() {
    if (window.isSlow) await new Promise((go, fail) => window.held.push({ go, fail }));
    if (window.isGone) await never();
  }

  /** A write can also be held once it has landed, as when its answer is on the way. */
  const change =
    (work) =>
    async (...args) => {
      const given = await Promise.all(args.map(inText));
      await turn();
      const result = work(...given);
      for (const other of watchers) if (other !== window.watch) setImmediate(other);
      if (window.isSlow) await new Promise((go) => window.held.push({ go, fail: go }));
      return window.isGone ? never() : result;
    };

  async function inText(value) {
    if (value instanceof Blob) return value.text();
    return value?.previous ? { ...value, previous: await value.previous.text() } : value;
  }

  const saves = {
    list: async (...args) => turn().then(() => disk.list(...args)),
    async read(shelf, file) {
      await turn();
      observer.read?.(file);
      return disk.read(shelf, file);
    },
    create: change((...args) => {
      const version = disk.create(...args);
      observer.landed?.(version.file, disk.get('saves', version.file).state);
      return version;
    }),
    replace: change((version, ...args) => {
      const before = disk.get('saves', version.file).state;
      const written = disk.replace(version, ...args);
      observer.landed?.(version.file, disk.get('saves', version.file).state, before);
      return written;
    }),
    move: change((file, from, to) => {
      const moved = disk.move(file, from, to);
      observer.moved?.(file, from, moved);
      return moved;
    }),
    erase: change(disk.erase),
    ...(!disk.isPlain && {
      watch(onChange) {
        const tell = () => window.isGone || onChange();
        watchers.add(tell);
        window.watch = tell;
        return () => watchers.delete(tell);
      },
    }),
  };

  async function load({ save }) {
    await turn();
    const data = save && { ...save.data };
    const scene = { data };
    return {
      async activate() {
        await turn();
        if (!scene.isDisposed) window.scene = scene;
      },
      save:
        save &&
        (() => {
          observer.gave?.({ ...data });
          return { ...save, data, detail: observer.describe?.(data) };
        }),
      dispose() {
        scene.isDisposed = true;
        if (window.scene === scene) {
          window.scene = undefined;
          observer.disposed?.(data && { ...data });
        }
        if (data) data.gold = 'disposed';
      },
    };
  }

  const platform = {
    ...createMemoryPlatform(),
    saves,
    preferences,
    oldStorage,
    notes: {
      ...notes,
      set: (key, text) => window.isGone || notes.set(key, text),
      remove: (key) => window.isGone || notes.remove(key),
    },
    quit: async () => observer.quitting?.(),
  };
  const clock = new SimulatedClock();
  const menu = createMainMenu({
    platform,
    saveFormat: jsonSave({ scene: 'One', newData: () => observer.newGame() }),
    features: world.features ?? (world.hasAllFeatures ? allFeatures : []),
    scenes: { load },
    clock,
    onError: (error) => observer.reported?.(error),
  });
  return Object.assign(window, { menu, platform, clock });
}
