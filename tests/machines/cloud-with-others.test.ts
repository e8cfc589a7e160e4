import { jsonSave } from 'menu-machines';
import {
  achievements,
  autosave,
  backup,
  highScores,
  levels,
  quicksave,
} from 'menu-machines/features';
import { createMemoryPlatform, createMemoryRemote } from 'menu-machines/memory';
import { pcSave } from 'menu-machines/pc-save';
import { expect, test } from 'vitest';
import { jsonText } from '../support/game.ts';
import { pcBytes } from '../support/saves.ts';
import { startDevice, startPair, textIn } from '../support/sync.ts';

test('a game without autosave syncs its saves by hand, and keeps the version before', async () => {
  const [home, away] = await startPair(createMemoryRemote(), { A: 0 }, { features: [] });
  await home.open();
  await home.save(1);
  await home.settle();
  await away.sync();
  expect([await away.golds(), away.view().saves.slots[0].hasPrevious]).toEqual([
    { 'A.json': 1 },
    true,
  ]);
});

test('a .pc save arrives byte for byte', async () => {
  const [remote, bytes] = [createMemoryRemote(), pcBytes()];
  await startDevice(remote, {
    saveFormat: pcSave(),
    platform: createMemoryPlatform({ saves: { 'A.pc': bytes } }),
  });
  const away = await startDevice(remote, { saveFormat: pcSave() });
  expect(await (await away.store.read('saves', 'A.pc')).data.arrayBuffer()).toEqual(
    await new Blob([bytes]).arrayBuffer(),
  );
});

test('odd names travel, and names that differ only in case are one save', async () => {
  const remote = createMemoryRemote();
  const saves = Object.fromEntries(
    ['__proto__', 'single', '🙂 "a" 100%', 'Café'].map((name) => [name, 1]),
  );
  const home = await startDevice(remote, { saves });
  const away = await startDevice(remote, { saves: { 'CAFE\u0301': 2 } });
  expect(away.view().sync.conflicts.map(({ file }) => file)).toEqual(['CAFE\u0301.json']);
  await away.do('element.press', { id: 'sync/keep/device' });
  await home.sync();
  expect([Object.keys(await away.golds()).length, (await home.golds())['Café.json']]).toEqual([
    4, 2,
  ]);
});

test("a newer game's save is refused by an older one, until that is updated", async () => {
  const remote = createMemoryRemote();
  const saveFormat = jsonSave({ migrations: [(data) => ({ gold: data.gold * 10 })] });
  const old = await startDevice(remote, { saves: { A: 1 } });
  const updated = await startDevice(remote, { saveFormat });
  await updated.resume();
  expect(updated.given().data.gold).toBe(10);
  updated.earn(11);
  await updated.do('scene.leave');
  await old.sync();
  expect([old.problems(), await old.golds()]).toEqual([['cloud A.json too-new'], { 'A.json': 1 }]);
  await old.menu.stop();
  const again = await startDevice(remote, { saveFormat, platform: old.platform });
  expect([again.status(), await again.golds()]).toEqual(['idle', { 'A.json': 11 }]);
});

test('a save that the format converts is not sent back and forth', async () => {
  const remote = createMemoryRemote();
  const plain = jsonSave();
  const saveFormat = {
    ...plain,
    validate: async (data) => new Blob([await plain.validate(data), ' ']),
  };
  const [home, away] = await startPair(remote, { A: 1 }, { saveFormat });
  const before = await textIn(remote);
  for (const device of [away, home]) await device.sync();
  expect([await textIn(remote), away.status(), await away.golds()]).toEqual([
    before,
    'idle',
    { 'A.json': 1 },
  ]);
});

test('a quicksave can be quickloaded on another device', async () => {
  const [home, away] = await startPair(createMemoryRemote(), { A: 0 }, { features: [quicksave()] });
  await home.open();
  home.earn(5);
  await home.do('save.quicksave');
  await away.sync();
  await away.open();
  await away.load('save.quickload');
  expect(away.given().data.gold).toBe(5);
});

test('levels, scores and achievements merge', async () => {
  const features = [
    levels(['One', 'Two'], { remember: 'player' }),
    highScores({ askName: false }),
    achievements([{ id: 'a' }]),
  ];
  const [home, away] = await startPair(createMemoryRemote(), {}, { features });
  await home.load('scene.load', { scene: 'One' });
  await home.do('level.win', { result: 3 });
  await home.do('score.submit', { score: 10 });
  await away.do('score.submit', { score: 20 });
  await away.do('achievement.unlock', { id: 'a' });
  await home.sync();
  for (const { view } of [home, away])
    expect(view()).toMatchObject({
      levels: { all: [{ best: 3 }, { isDone: false }] },
      highScores: { rows: [{ score: 20 }, { score: 10 }] },
      achievements: [{ isUnlocked: true }],
    });
});

test('what a backup or an import brings is synced', { tags: 'slow' }, async () => {
  const features = [autosave(), backup()];
  const old = await startDevice(createMemoryRemote(), { features, saves: { A: 0 } });
  await old.play(5);
  old.menu.send({ type: 'backup.export' });
  await old.menu.waitFor(({ backup }) => backup.exported);
  const [home, away] = await startPair(createMemoryRemote(), {}, { features });
  home.menu.send({
    type: 'backup.import',
    files: [new File([old.platform.effects.exports[0].data], 'a.zip')],
  });
  await home.menu.waitFor(({ backup }) => backup.imported);
  await home.do('save.import', { files: [new File([jsonText('B', { gold: 2 })], 'B.json')] });
  await away.sync();
  expect([home.status(), await away.golds()]).toEqual(['idle', { 'A.json': 5, 'B.json': 2 }]);
});
