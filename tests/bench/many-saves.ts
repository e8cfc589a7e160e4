import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMainMenu, jsonSave } from 'menu-machines';
import { autosave, backup } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { createNodePlatform } from 'menu-machines/node';
import { figure, race, row } from './measure.ts';

const ms = (time) => figure(time, ' ms');
const textOf = (name, gold) =>
  JSON.stringify({ format: 'json-save', version: 1, name, scene: 'One', data: { gold } });

/** By file name. All are of one size, so that none can be told from another by that. */
function savesOf(count, autosaves = 0) {
  const files = {};
  for (let index = 1000; index < 1000 + count; index++) {
    files[`${index}.json`] = textOf(String(index), 0);
    for (let gold = 1; gold <= autosaves; gold++)
      files[`${index}.json.${index * 10 + gold}.autosave1`] = textOf(String(index), gold);
  }
  return files;
}

/** In ms, of all the process's threads. */
async function cpuOf(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function start(platform) {
  let gold = 0;
  const menu = createMainMenu({
    platform,
    saveFormat: jsonSave(),
    features: [autosave(), backup()],
    delays: { hold: 0 },
    scenes: {
      load: async ({ save }) => ({
        activate() {},
        save: () => ({ ...save, data: { gold: ++gold } }),
      }),
    },
  });
  menu.start();
  await menu.waitFor(({ ready, saves }) => ready && saves.status === 'ready');
  return menu;
}

/** Gives the CPU time of one autosave, from the request until the list shows it. */
async function autosaverOn(platform) {
  const menu = await start(platform);
  menu.send({ type: 'save.load', file: '1000.json' });
  await menu.waitFor(({ scene }) => scene);
  const newest = () => menu.getView().saves.snapshots[0]?.from;
  async function autosaveOften() {
    for (let count = 0; count < 20; count++) {
      const before = newest();
      menu.send({ type: 'autosave.now' });
      await menu.waitFor(({ saves }) => saves.status === 'ready' && newest() !== before);
    }
  }
  return { stop: menu.stop, measure: async () => (await cpuOf(autosaveOften)) / 20 };
}

async function importerOf(count) {
  const platform = createMemoryPlatform({ saves: savesOf(count, 8) });
  const source = await start(platform);
  source.send({ type: 'backup.export' });
  await source.waitFor((view) => view.backup.exported);
  await source.stop();
  const files = [new File([platform.effects.exports[0].data], 'backup.zip')];
  return async () => {
    const menu = await start(createMemoryPlatform());
    const time = await cpuOf(() => {
      menu.send({ type: 'backup.import', files });
      return menu.waitFor(({ saves }) => saves.snapshots.length === count * 8);
    });
    await menu.stop();
    return time;
  };
}

export default async function* manySaves() {
  const root = mkdtempSync(join(tmpdir(), 'menu-machines-bench-'));
  function folderOf(count) {
    const dataDir = join(root, String(count));
    mkdirSync(join(dataDir, 'saves'), { recursive: true });
    for (const [file, text] of Object.entries(savesOf(count)))
      writeFileSync(join(dataDir, 'saves', file), text);
    return createNodePlatform({ dataDir });
  }

  try {
    for (const [where, platformOf] of [
      ['in a folder', folderOf],
      ['in memory', (count) => createMemoryPlatform({ saves: savesOf(count) })],
    ]) {
      const autosavers = [await autosaverOn(platformOf(10)), await autosaverOn(platformOf(1000))];
      const [few, many] = await race(
        autosavers.map(({ measure }) => measure),
        21,
      );
      for (const { stop } of autosavers) await stop();
      yield row(
        `One autosave among 1,000 saves ${where}`,
        `${ms(many)} of CPU (${figure(many / few, '×')})`,
        `among 10: ${ms(few)}`,
        'within 1.5×',
        many / few <= 1.5,
      );
    }
  } finally {
    rmSync(root, { recursive: true });
  }

  const [hundred, thousand] = await race([await importerOf(100), await importerOf(1000)], 3);
  yield row(
    'Import a backup of 1,000 saves with 8 autosaves each',
    `${ms(thousand)} of CPU (${figure(thousand / hundred, '×')})`,
    `of 100: ${ms(hundred)}`,
    'within 12×',
    thousand / hundred <= 12,
  );
}
