import { jsonSave } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { onTestFinished } from 'vitest';
import { startMenu } from './menu.ts';
import { dump } from './saves.ts';

export const jsonText = (name, data = { gold: 0 }, scene = 'One') =>
  JSON.stringify({ format: 'json-save', version: 1, name, scene, data });

/** Lets all run that is not waiting for the test. */
export async function pass() {
  for (let turn = 0; turn < 20; turn++) await new Promise((resume) => setImmediate(resume));
}

/** Holds each call of `target[method]` until the test lets it go on, or fails it. */
export function hold(target, method) {
  const [original, calls] = [target[method], []];
  target[method] = (...args) =>
    new Promise((resolve, reject) => calls.push({ go: () => resolve(original(...args)), reject }));
  // Or the menu's stop would wait out the stall delay.
  onTestFinished(() => {
    target[method] = original;
    for (const { go } of calls) go();
  });
  const answer = async (give) => {
    await pass();
    give(calls.shift());
    await pass();
  };
  return {
    calls,
    go: () => answer(({ go }) => go()),
    fail: (code = 'ENOSPC') => answer(({ reject }) => reject({ code })),
    restore: () => Object.assign(target, { [method]: original }),
    /** Holds no more, and lets all that waits go on. */
    async release() {
      this.restore();
      while (calls.length > 0) await this.go();
    },
  };
}

/** A game whose scenes hold gold, over two saves. A scene's `dispose` wipes its state. */
export async function startGame({ scene: more, platform, ...options } = {}) {
  const scenes = [];
  const saves = { 'A.json': jsonText('A'), 'B.json': jsonText('B') };
  const player = await startMenu({
    saveFormat: jsonSave(),
    platform: platform ?? createMemoryPlatform({ saves }),
    scenes: {
      async load({ scene: id, save }) {
        const scene = { id, given: structuredClone(save), data: save?.data ?? {}, disposals: 0 };
        scenes.push(scene);
        return {
          activate() {},
          save: () => ({ ...save, data: scene.data }),
          dispose() {
            scene.disposals++;
            scene.data.gold = 'disposed';
          },
          ...(await more?.(scene, game)),
        };
      },
    },
    ...options,
  });

  const game = {
    ...player,
    scenes,
    store: player.platform.saves,
    /** Sends, and waits for all that is not held. */
    async tell(type, fields) {
      player.menu.send({ type, ...fields });
      await pass();
    },
    async click(id) {
      if (!player.shown().includes(id)) throw new Error(`No "${id}" among ${player.shown()}.`);
      await game.tell('element.press', { id });
    },
    async wait(ms) {
      await pass();
      player.clock.increment(ms);
      await pass();
    },
    async load(type, fields) {
      await game.tell(type, fields);
      await game.wait(500);
    },
    open: (file = 'A.json') => game.load('save.load', { file }),
    nextLevel: (scene) => game.load('scene.load', { scene, keepSave: true }),
    earn: (gold) => Object.assign(scenes.findLast(({ disposals }) => !disposals).data, { gold }),
    async save(gold) {
      game.earn(gold);
      await game.tell('scene.save');
    },
    /** By `shelf/file`, as `name scene gold`. */
    async files() {
      const entries = Object.entries(await dump(player.platform.saves)).map(([path, bytes]) => {
        const { name, scene, data } = JSON.parse(new TextDecoder().decode(bytes) || '{}');
        return [path, bytes.length > 0 ? `${name} ${scene} ${data.gold}` : ''];
      });
      return Object.fromEntries(entries);
    },
    file: async (name = 'A.json') => (await game.files())[`saves/${name}`],
    /** The gold in each of a kind of snapshot, newest first. */
    async snapshots(kind = 'autosave') {
      const files = await game.files();
      const all = player.view().saves.snapshots.filter((each) => each.kind === kind);
      return all.map(({ file, from }) => `${file} ${files[`saves/${from}`].split(' ').at(-1)}`);
    },
    /** What the last loader was handed. */
    given: () => scenes.at(-1).given,
    sign: () => player.view().saveSign?.text,
    dialog: () => player.view().layers.at(-1)?.id,
    messages: () => player.errors.map(({ message }) => message),
  };
  return game;
}

export async function startPlaying(options) {
  const game = await startGame(options);
  await game.open();
  return game;
}
