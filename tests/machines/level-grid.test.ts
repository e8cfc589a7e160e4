import { jsonSave, t } from 'menu-machines';
import * as features from 'menu-machines/features';
import { createMemoryPlatform } from 'menu-machines/memory';
import { describe, expect, test } from 'vitest';
import { jsonText } from '../support/game.ts';
import { startShell } from '../support/shell.ts';

const { autosave, continuing, levels, loading, playthrough, saves, settings } = features;
const LIST = ['One', 'Two', 'Three'];

async function start(more, options, platform) {
  const requests = [];
  async function load(request) {
    requests.push(request);
    return { activate() {}, save: request.save && (() => request.save) };
  }
  const player = await startShell(
    [loading({ scenes: { load } }), settings(), levels(LIST, options), ...more],
    { platform },
  );
  return {
    ...player,
    requests,
    async choose(...ids) {
      await player.press(...ids);
      await player.wait(500);
    },
    async win(result) {
      await player.send('level.win', { result });
      await player.wait(500);
    },
    results: () =>
      player
        .view()
        .levels.all.map(({ isLocked, isDone, best }) => (isLocked ? 'locked' : (best ?? isDone))),
  };
}

describe('without saves', () => {
  test('a win opens the next level, and is remembered at the next visit', async () => {
    const first = await start([]);
    await first.choose('Levels', 'level:Two');
    expect(first.requests).toEqual([]);
    await first.choose('level:One');
    await first.win(1200);
    const { press, results, view, element } = await start([], {}, first.platform);
    await press('Levels');
    expect([results(), view().focus]).toEqual([[1200, false, 'locked'], 'level:Two']);
    expect(LIST.map((scene) => element(`level:${scene}`).description)).toEqual([
      'Best: 1,200',
      undefined,
      'Locked',
    ]);
  });

  test.each([
    ['highest', 8, [false, true, false, false, false]],
    ['lowest', 3, [false, false, true, false, false]],
  ])('the %s result is kept, and a better one is announced', async (best, kept, news) => {
    const { play, win, choose, results, texts } = await start([], { best });
    const announced = [];
    await play();
    for (const result of [5, 8, 3, Number.NaN, undefined]) {
      await win(result);
      announced.push(texts().includes('A new best!'));
      await choose('Retry');
    }
    expect([results()[0], announced]).toEqual([kept, news]);
  });

  test('the last level has no Next', async () => {
    const { play, win, controls, view } = await start([]);
    await play('Three');
    await win();
    expect([controls(), view().focus]).toEqual([['Retry', 'Leave'], 'Leave']);
  });

  test('Restart in the pause menu loads the level again', async () => {
    const { play, tap, choose, requests, view } = await start([]);
    await play('Two');
    await tap('Escape');
    await choose('Restart');
    expect([requests.map(({ scene }) => scene), view().hidden]).toEqual([['Two', 'Two'], true]);
  });

  test('the grid is walked in two directions', async () => {
    const preferences = { Levels: { version: 1, won: { One: true, Two: true } } };
    const { press, tap, view } = await start(
      [],
      { columns: 2 },
      createMemoryPlatform({ preferences }),
    );
    await press('Levels');
    await tap('Button12', 'Button15');
    expect(view().focus).toBe('level:Two');
  });

  test.each([[7], [null], [{ won: [] }], [{ won: { One: 'yes' } }]])(
    'stored results of %j count as none',
    async (Levels) => {
      const { results, errors } = await start(
        [],
        {},
        createMemoryPlatform({ preferences: { Levels } }),
      );
      expect([results(), errors]).toEqual([[false, 'locked', 'locked'], []]);
    },
  );
});

describe('with saves', () => {
  const withSaves = (
    options,
    platform = createMemoryPlatform({
      saves: { 'A.json': jsonText('A'), 'B.json': jsonText('B') },
    }),
  ) =>
    start(
      [saves({ format: jsonSave() }), playthrough(), continuing(), autosave()],
      options,
      platform,
    );

  async function winInA(options) {
    const player = await withSaves(options);
    await player.send('save.load', { file: 'A.json' });
    await player.wait(500);
    await player.win(4);
    await player.choose('Leave');
    return withSaves(options, player.platform);
  }

  test.each([
    ['playthrough', [false, 'locked', 'locked']],
    ['player', [4, false, 'locked']],
  ])('results are remembered with the %s', async (remember, inOtherSave) => {
    const { results, send, wait } = await winInA({ remember });
    expect(results()).toEqual([4, false, 'locked']);
    await send('save.load', { file: 'B.json' });
    await wait(500);
    expect(results()).toEqual(inOtherSave);
  });

  test('Continue after a win opens the next level from its start', async () => {
    const { choose, requests } = await winInA();
    await choose('Continue');
    expect(requests).toMatchObject([{ scene: 'Two', fromStart: true }]);
  });

  test('Continue after leaving in the middle opens the level where it was', async () => {
    const { choose, send, requests } = await winInA();
    await choose('Continue');
    await send('scene.save');
    await send('scene.leave');
    await choose('Continue');
    expect(requests.at(-1)).toMatchObject({ scene: 'Two', fromStart: false });
  });

  test('a level from the grid is played in the newest save', async () => {
    const { choose, win, requests, view, results } = await winInA();
    await choose('Levels', 'level:One');
    await win(6);
    expect(requests).toMatchObject([{ scene: 'One', fromStart: true }]);
    expect([view().scene.name, results()]).toEqual(['A', [6, false, 'locked']]);
  });

  test('a new game of a format with no scene of its own opens the first level', async () => {
    const { choose, requests } = await withSaves({}, createMemoryPlatform());
    await choose('NewGame', 'Start');
    expect(requests).toMatchObject([{ scene: 'One', fromStart: true }]);
  });

  test.each([
    [true, 'Two'],
    [false, 'Gone'],
  ])(
    'a save in a scene that is not listed, and was a level (%s), opens in %s',
    async (isLevel, scene) => {
      const save = {
        ...JSON.parse(jsonText('A', {}, 'Gone')),
        $levels: { version: 1, won: { One: true }, isLevel },
      };
      const { choose, requests } = await withSaves(
        {},
        createMemoryPlatform({ saves: { 'A.json': JSON.stringify(save) } }),
      );
      await choose('Continue');
      expect(requests).toMatchObject([{ scene }]);
    },
  );

  test('there is no grid before the first save', async () => {
    const { controls } = await withSaves({}, createMemoryPlatform());
    expect(controls()).toEqual(['NewGame', 'Saves', 'Settings']);
  });
});

test("a result is put in the game's own words", async () => {
  const platform = createMemoryPlatform({
    preferences: { Levels: { version: 1, won: { One: 9 } } },
  });
  const { press, element } = await start(
    [],
    { format: (number) => t('levels.name', { number }) },
    platform,
  );
  await press('Levels');
  expect(element('level:One').description).toBe('Best: Level 9');
});

test.each([
  [[], 'at least one scene'],
  [['A', { scene: 'A' }], 'Two levels have the scene "A"'],
])('the list %j is refused', (list, message) => {
  expect(() => levels(list)).toThrow(message);
});

test('a mistyped option is refused', () => {
  expect(() => levels(LIST, { best: 'low' })).toThrow('one of highest, lowest, and not "low"');
});
