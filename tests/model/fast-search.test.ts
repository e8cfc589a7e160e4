// The search walks on from step to step, and spares repeats. These tests hold it against slower ways.
import { defineFeature, link } from 'menu-machines';
import { levels, loading } from 'menu-machines/features';
import { exploreMenu, replayPath } from 'menu-machines/testing';
import { expect, test } from 'vitest';
import { explore } from '../../platform/testing/explore.ts';
import { startRun } from '../../platform/testing/run.ts';
import { playerMoves, worldMoves } from '../../platform/testing/search/moves.ts';
import { games, randomMenu } from './random-menus.ts';

const SEEDS = Array.from({ length: Number(process.env.MENU_RUNS ?? 12) }, (_, seed) => seed);
const headsOf = ({ problems }) => problems.map(({ message }) => message.split('\n')[0]).sort();
const isShown = ({ kind }) => ['error', 'dead-end'].includes(kind);
const shownBy = ({ problems }) => headsOf({ problems: problems.filter(isShown) });
/** What a search says never happens. It is an accusation where a slower one has seen it. */
const neverSeenBy = ({ problems, missedByChart }) => [
  ...headsOf({ problems: problems.filter((problem) => !isShown(problem)) }),
  ...missedByChart.flatMap(({ isGameOwned, missed }) => (isGameOwned ? missed : [])),
];
const plantedIn = (texts) => [...new Set(texts.join().match(/Planted: \w+( \w+)?/g))].sort();

/** Every planted error that any path without a failure reaches, each path taken from the start. */
async function tryEveryPath(model) {
  const [errors, seen, paths] = [[], new Set(), [[]]];
  for (const path of paths) {
    const run = await startRun(model());
    for (const step of path) await run.take(step);
    const { script, options } = run;
    const { stack, hidden, settings, courier, scene, loading } = script.menu.getView();
    const values = script.menu.actor.system.get('pages').getSnapshot().context.values;
    const ticked = Object.values(values).flatMap((page) =>
      Object.keys(page).filter((id) => page[id]),
    );
    const on = Object.keys(settings).filter((key) => settings[key] === true);
    const game = games.get(options);
    const load = script.scenes.at(-1)?.scene;
    const state = JSON.stringify([
      [stack, hidden, courier, scene?.id, loading && [load, loading.percent, loading.error]],
      [ticked.sort(), on.sort(), script.pending(), game.hasKey, Math.max(game.coins, -1)],
    ]);
    errors.push(...script.errors.map(String), loading?.error?.message);
    const [ending] = worldMoves(script);
    const isOwn = (step) => stack.at(-1) !== 'Settings' || step.id === 'page.back';
    const moves = ending ? [ending] : playerMoves(script, options).filter(isOwn);
    if (!seen.has(state)) paths.push(...moves.map((step) => [...path, step]));
    seen.add(state);
    await run.stop();
  }
  return errors;
}

test.each(SEEDS)('random menu %i loses nothing by walking on', async (seed) => {
  const fast = await exploreMenu(randomMenu(seed));
  const slow = await explore(randomMenu(seed), [{ replaysEachPath: true, after() {} }]);
  expect(shownBy(fast)).toEqual(expect.arrayContaining(shownBy(slow)));
  expect(neverSeenBy(slow)).toEqual(expect.arrayContaining(neverSeenBy(fast)));

  for (const { path, message } of fast.problems.filter(({ kind }) => kind === 'error')) {
    const { menu, errors } = await replayPath(randomMenu(seed), path);
    const seenAgain = [...errors.map(String), menu.getView().loading?.error?.message];
    expect(plantedIn(seenAgain)).toEqual(expect.arrayContaining(plantedIn([message])));
    await menu.stop();
  }
});

test('it finds the planted errors that trying every path finds', async () => {
  const [found, wanted] = [[], []];
  for (const seed of SEEDS.slice(0, 8)) {
    found.push(plantedIn(headsOf(await exploreMenu(randomMenu(seed)))));
    wanted.push(plantedIn(await tryEveryPath(randomMenu(seed))));
  }
  expect([found, wanted.flat().length > 4]).toEqual([wanted, true]);
});

test("an event of the game's that a page refuses is no reason to start the menu again", async () => {
  const load = async () => ({ activate() {} });
  async function startsFor(length) {
    const ids = Array.from({ length }, (_, index) => `Page ${index}`);
    let starts = 0;
    const { problems } = await exploreMenu({
      events: [{ type: 'level.win' }],
      features: [
        loading({ scenes: { load } }),
        levels([1]),
        defineFeature({ id: 'counter', setup: () => ({ start: () => void starts++ }) }),
      ],
      pages: [
        { id: 'Main', elements: ['Levels', ...ids].map((id) => link(id)) },
        ...ids.map((id) => ({ id, elements: [] })),
      ],
    });
    expect(problems).toEqual([]);
    return starts;
  }
  expect((await startsFor(21)) - (await startsFor(1))).toBeLessThan(5);
});
