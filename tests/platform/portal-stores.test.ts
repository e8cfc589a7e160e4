import { randomBytes } from 'node:crypto';
import { jsonSave } from 'menu-machines';
import { importLocalStorage, loading, portal, saving, settings } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { crazyGames } from 'menu-machines/portals';
import { saveStoreContract } from 'menu-machines/testing';
import { describe, expect, test } from 'vitest';
import { jsonText } from '../support/game.ts';
import { openPortal, PORTALS } from '../support/portals.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

/** The room that each portal has for bytes that do not compress. */
const ROOM = { poki: 750_000, crazyGames: 786_000, youTubePlayables: 1_179_000 };
const noise = (bytes) => new Blob([randomBytes(bytes)]);
const names = async (store, shelf = 'saves') => (await store.list(shelf)).map(({ file }) => file);
const autosaveAt = (time) => `A.json.${time}-abc.autosave1`;

describe.each(Object.keys(PORTALS))('the store of %s', (name) => {
  for (const { name: rule, run } of saveStoreContract(
    async () => (await openPortal(name)).platform.saves,
  ))
    test(rule, run);

  test('is there at the next start', async () => {
    const { platform, again } = await openPortal(name);
    await platform.saves.create('ü🙂.json', new Blob(['1']));
    await platform.preferences.write('{"a":"\ud800"}');
    const { saves, preferences } = (await again()).platform;
    expect([
      await (await saves.read('saves', 'ü🙂.json')).data.text(),
      await preferences.read(),
    ]).toEqual(['1', '{"a":"\ud800"}']);
  });

  test('drops old autosaves, then previous versions, and then refuses with nothing lost', async () => {
    const { saves } = (await openPortal(name)).platform;
    const fifth = () => noise(Math.floor(ROOM[name] * 0.19));
    await saves.replace(await saves.create('A.json', fifth()), fifth());
    for (const time of [1, 2, 3, 4]) await saves.create(autosaveAt(time), fifth());
    expect([await names(saves), await names(saves, 'previous')]).toEqual([
      ['A.json', ...[2, 3, 4].map(autosaveAt)],
      ['A.json'],
    ]);
    await saves.create('B.json', fifth());
    await saves.move('B.json', 'saves', 'deleted');
    await saves.create('C.json', fifth());
    await expect(saves.create('Huge.json', noise(ROOM[name] / 2))).rejects.toMatchObject({
      code: 'storage-full',
    });
    expect(await names(saves, 'previous')).toEqual(['A.json']);
    await saves.create('D.json', fifth());
    await expect(saves.create('E.json', fifth())).rejects.toMatchObject({ code: 'storage-full' });
    await saves.create(autosaveAt(5), fifth());
    expect([
      await names(saves),
      await names(saves, 'previous'),
      await names(saves, 'deleted'),
    ]).toEqual([['A.json', 'C.json', 'D.json', autosaveAt(5)], [], ['B.json']]);
  });

  test('warns the player before any history goes, and says when a save does not fit', async () => {
    const { platform } = await openPortal(name);
    let bytes = ROOM[name] / 6;
    const save = (given) => ({ ...given, data: { noise: randomBytes(bytes).toString('base64') } });
    const scenes = { load: async (request) => ({ activate() {}, save: () => save(request.save) }) };
    const player = await startShell(
      [loading({ scenes }), saving({ format: jsonSave() }), portal()],
      { platform },
    );
    const { menu, view } = player;
    await player.send('save.create', { name: 'A' });
    await menu.waitFor(({ loading }) => loading?.percent === 100);
    await player.wait(500);
    for (let count = 1; !view().portal.isNearlyFull; count++) {
      await player.send('autosave.now');
      await menu.waitFor(({ saves }) => saves.snapshots.length === count);
    }
    expect(JSON.stringify(view().screens)).toContain('Storage is nearly full');
    bytes = ROOM[name];
    await player.send('scene.save');
    expect(
      (await menu.waitFor(({ playthrough }) => playthrough.failed)).playthrough.failed.error.code,
    ).toBe('storage-full');
    await player.send('saves.dismiss');
    expect(player.texts().join()).toContain('Storage is nearly full');
    bytes = 0;
  });
});

test.each(['poki', 'crazyGames'])(
  "%s takes over the browser's own saves, unless they do not fit",
  async (name) => {
    const small = await openPortal(name, {
      base: createMemoryPlatform({ saves: { 'A.json': '1' } }),
    });
    await small.platform.saves.create('B.json', new Blob(['2']));
    expect(await names((await small.again()).platform.saves)).toEqual(['A.json', 'B.json']);

    const base = createMemoryPlatform({ saves: { 'A.json': noise(2e6) } });
    const { platform } = await openPortal(name, { base });
    expect([platform.saves, (await startShell([portal()], { platform })).errors]).toEqual([
      base.saves,
      [expect.stringContaining('could not be copied')],
    ]);
  },
);

test('what is played while the SDK of CrazyGames is blocked joins its saves later, once', async () => {
  const base = createMemoryPlatform({ saves: { 'A.json': '1', 'B.json': '1' } });
  const { again } = await openPortal('crazyGames', { base });
  const blocked = await crazyGames(base);
  for (const file of [autosaveAt(5), 'C.json', 'earned.x.earned1'])
    await blocked.saves.create(file, new Blob(['2']));
  await again();
  expect((await names((await again()).platform.saves)).sort()).toEqual([
    'A (1).json',
    'A (1).json.5-abc.autosave1',
    'A.json',
    'B.json',
    'C.json',
    'earned.x.earned1',
  ]);
});

test("two tabs on CrazyGames see each other's writes, and make room for the game's own data", async () => {
  const first = await openPortal('crazyGames', { data: { own: 'x'.repeat(700_000) } });
  const [one, two] = [first.platform.saves, (await first.again()).platform.saves];
  await one.create(autosaveAt(1), noise(150_000));
  await two.create('B.json', new Blob(['2']));
  await one.create(autosaveAt(2), noise(150_000));
  expect(await names(two)).toEqual(['B.json', autosaveAt(2)]);
});

describe('on YouTube', () => {
  const open = (options) => openPortal('youTubePlayables', options);

  test.each([
    ['rejects with nothing', '', () => Promise.reject(undefined)],
    ['never answers', '', () => new Promise(() => {})],
    ['is from a later version', '{"format":"menu-machines-pack","version":2}'],
  ])('data that %s is never written over, and the player is told', async (_, text, loadData) => {
    const prepare = ({ sdk }) => loadData && Object.assign(sdk.game, { loadData });
    const { platform, data } = await open({ data: { text }, prepare, patience: 50 });
    const player = await startShell(
      [loading({ scenes: emptyScenes }), saving({ format: jsonSave() }), portal()],
      { platform },
    );
    await platform.saves.create('A.json', new Blob(['1']));
    expect([data.text, player.view().saves.durable, player.errors.length]).toEqual([
      text,
      false,
      1,
    ]);
  });

  test('a write that fails changes nothing', async () => {
    const { platform, standIn } = await open();
    standIn.sdk.game.saveData = () => Promise.reject(undefined);
    await expect(platform.saves.create('A.json', new Blob(['1']))).rejects.toMatchObject({
      code: 'no-answer',
    });
    expect(await names(platform.saves)).toEqual([]);
  });

  test('what the game had saved by itself is kept, and imported once', async () => {
    let opened = await open({ data: { text: jsonText('Old', { gold: 3 }) } });
    for (const start of [1, 2]) {
      const features = [
        loading({ scenes: emptyScenes }),
        saving({ format: jsonSave() }),
        settings(),
        importLocalStorage({ keys: ['loadData'] }),
      ];
      const { menu } = await startShell(features, { platform: opened.platform });
      const { saves } = await menu.waitFor(({ ready }) => ready);
      expect(saves.slots.map(({ name }) => name)).toEqual(start === 1 ? ['Old'] : []);
      await expect.poll(() => names(opened.platform.saves)).toContain('taken-over.marks1');
      for (const { file } of saves.slots) await opened.platform.saves.erase('saves', file);
      await menu.stop();
      opened = await opened.again();
    }
    expect(JSON.parse(opened.data.text).before).toContain('"gold":3');
  });

  test('a damaged pack is named, and kept beside what is saved next', async () => {
    const text = '{"format":"menu-machines-pack","version":1,"files":[{"sh';
    const { platform, data } = await open({ data: { text } });
    await platform.saves.create('A.json', new Blob(['1']));
    const { errors } = await startShell([portal()], { platform });
    expect([errors, JSON.parse(data.text).before]).toEqual([
      [expect.stringContaining('is damaged')],
      text,
    ]);
  });

  test('a damaged file is listed as one, and harms no other', async () => {
    const { platform, data, again } = await open();
    for (const file of ['A.json', 'B.json']) await platform.saves.create(file, new Blob([file]));
    data.text = data.text.replace(/"body":"..../, '"body":"!');
    const listed = await (await again()).platform.saves.list('saves');
    expect(listed.map(({ error, head }) => error?.code ?? head.length)).toEqual(['damaged', 6]);
  });
});
