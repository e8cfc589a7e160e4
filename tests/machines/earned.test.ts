import { defineFeature } from 'menu-machines';
import { earned, levels, loading, settings } from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test, vi } from 'vitest';
import { createDatingPlatform, windowOn } from '../support/clocks.ts';
import { pass } from '../support/game.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

const medals = defineFeature({ id: 'medals', brings: [earned()] });
const start = (platform = createMemoryPlatform()) =>
  startShell([medals], { platform: windowOn(platform) });
const add = (game, key, value) => game.send('earned.add', { record: 'times', key, value });
const afterReload = async ({ platform }) => (await start(platform)).view().earned;

test("a game's own feature keeps both ends of each value, apart from the settings", async () => {
  const game = await start();
  for (const value of [5, 9, 7]) await add(game, 'Cave', value);
  await add(game, '__proto__');
  expect([
    Object.entries((await afterReload(game)).times),
    await game.platform.preferences.read(),
  ]).toEqual([
    [
      ['Cave', { lowest: 5, highest: 9 }],
      ['__proto__', {}],
    ],
    null,
  ]);
});

test('two windows that add at the same moment keep both', async () => {
  const platform = await createDatingPlatform();
  const [first, second] = [await start(platform), await start(platform)];
  await Promise.all([add(first, 'a'), add(second, 'b')]);
  await add(first, 'c');
  expect([await afterReload(first), (await platform.saves.list('saves')).length]).toEqual([
    { times: { a: {}, b: {}, c: {} } },
    1,
  ]);
});

test('a window that closes before the store has answered loses nothing', async () => {
  const platform = createMemoryPlatform();
  const game = await startShell([medals], { platform: windowOn(platform), delays: { stall: 10 } });
  game.platform.saves = new Proxy({}, { get: () => () => new Promise(() => {}) });
  await add(game, 'a');
  expect(await afterReload({ platform })).toEqual({ times: { a: {} } });
});

test('a write that fails says why, and Retry stores it', async () => {
  const game = await start({ ...createMemoryPlatform(), notes: undefined });
  vi.spyOn(game.platform.saves, 'create').mockRejectedValueOnce({ code: 'ENOSPC' });
  await add(game, 'a');
  expect(game.texts()).toEqual(['There is no storage space left.']);
  await game.press('earnedFailure/retry');
  expect(await afterReload(game)).toEqual({ times: { a: {} } });
});

test('a damaged file is named once, and stays as it is beside what is earned later', async () => {
  const game = await start(createMemoryPlatform({ saves: { 'earned.x.earned1': '{"times":{"a' } }));
  await add(game, 'b');
  expect(game.errors).toEqual([expect.stringContaining('earned.x.earned1')]);
  expect([await afterReload(game), (await game.platform.saves.list('saves')).length]).toEqual([
    { times: { b: {} } },
    2,
  ]);
});

test.each([{ key: 'a' }, { record: 'r', key: 1 }, { record: 'r', key: 'a', value: Number.NaN }])(
  '%o is refused',
  async (fields) => {
    const game = await start();
    await game.send('earned.add', fields);
    expect([game.errors, game.view().earned]).toEqual([
      [expect.stringMatching(/takes a record/)],
      {},
    ]);
  },
);

describe('level results of old preferences', () => {
  const open = (platform) =>
    startShell([loading({ scenes: emptyScenes }), settings(), levels(['One', 'Two'])], {
      platform,
    });
  const old = () =>
    createMemoryPlatform({ preferences: { Levels: { version: 1, won: { One: 9 } } } });
  const bests = async (platform) =>
    (await open(platform)).view().levels.all.map(({ best }) => best);

  test('outlast those preferences', async () => {
    const platform = old();
    await open(platform);
    await platform.preferences.write('{}');
    expect(await bests(platform)).toEqual([9, null]);
  });

  test.each([
    ['earned.clear', { record: 'levels' }, [null, null]],
    ['settings.change', { key: 'Levels', value: { won: { Two: 3 } } }, [null, 3]],
  ])('do not come back after %s', async (type, fields, expected) => {
    const platform = old();
    await (await open(platform)).send(type, fields);
    await pass();
    expect(await bests(platform)).toEqual(expected);
  });
});

test('a record that is cleared just before stop() stays empty', async () => {
  const game = await start();
  await add(game, 'Cave', 5);
  game.menu.send({ type: 'earned.add', record: 'times', key: 'Hill', value: 1 });
  game.menu.send({ type: 'earned.clear', record: 'times' });
  await game.menu.stop();
  expect((await afterReload(game)).times ?? {}).toEqual({});
});
