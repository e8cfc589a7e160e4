import { jsonSave } from 'menu-machines';
import { autosave, cloudSync, earned } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { jsonText, pass, startGame } from './game.ts';

/** A line to a remote, which counts its requests and can be cut. */
export function lineTo(remote) {
  const line = { requests: [], isDown: false };
  for (const method of ['get', 'put', 'delete'])
    line[method] = async (key, ...rest) => {
      line.requests.push(`${method} ${key.replace(/-.*/, '')}`);
      if (line.isDown) throw new TypeError('Failed to fetch');
      return remote[method](key, ...rest);
    };
  return line;
}

/** Saves by name, each with its gold. */
export const savesWith = (golds) =>
  Object.fromEntries(
    Object.entries(golds).map(([name, gold]) => [`${name}.json`, jsonText(name, { gold })]),
  );

/** A game on a device of its own. `remote` may be a function of the account. */
export async function startDevice(
  remote,
  { saves = {}, features = [autosave()], ...options } = {},
) {
  const line = typeof remote === 'function' ? remote : lineTo(remote);
  const game = await startGame({
    platform: createMemoryPlatform({ saves: savesWith(saves) }),
    saveFormat: jsonSave({ scene: 'One' }),
    features: [...features, earned(), cloudSync({ remote: line })],
    ...options,
  });
  const device = {
    ...game,
    line,
    status: () => game.view().sync.status,
    async settle() {
      do await pass();
      while (device.status() === 'syncing' || game.view().saves.status === 'scanning');
    },
    async do(type, fields) {
      await game.tell(type, fields);
      await device.settle();
    },
    sync: () => device.do('sync.now'),
    resume: (file = 'A.json') => game.load('save.continue', { file }),
    /** Plays a save until it has this much gold, and leaves. */
    async play(gold, file) {
      await device.resume(file);
      game.earn(gold);
      await device.do('scene.leave');
    },
    /** The gold in each save's newest progress, by file. */
    async golds(shelf = 'saves') {
      const { slots, deletedSaves, snapshots = [] } = game.view().saves;
      const names = (await game.store.list(shelf)).map(({ file }) => file).sort();
      const newest = (file) =>
        shelf === 'saves'
          ? snapshots.find((each) => each.file === file && each.isAhead)?.from
          : names.findLast((name) => name.startsWith(`${file}.`) && name.endsWith('save1'));
      const goldIn = async (file) =>
        JSON.parse(await (await game.store.read(shelf, newest(file) ?? file)).data.text()).data
          .gold;
      const rows = shelf === 'saves' ? slots : deletedSaves;
      return Object.fromEntries(
        await Promise.all(rows.map(async ({ file }) => [file, await goldIn(file)])),
      );
    },
    problems: () =>
      game.view().sync.problems.map(({ file, where, error }) => `${where} ${file} ${error.code}`),
  };
  await device.settle();
  return device;
}

/** Two devices that agree on these saves. */
export async function startPair(remote, saves = { A: 0 }, options = {}) {
  return [await startDevice(remote, { ...options, saves }), await startDevice(remote, options)];
}

/** All that a remote holds, as one text. */
export const textIn = async ({ objects }) =>
  (await Promise.all([...objects.values()].map(({ data }) => data.text()))).join('\n');
