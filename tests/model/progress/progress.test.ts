// For a long run: PROGRESS_RUNS=1200 PROGRESS_SEED=2 npx vitest run tests/model/progress/progress
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createWorld } from './world.ts';

const { PROGRESS_RUNS = 50, PROGRESS_SEED = 1 } = process.env;

const weights = {
  ...{ save: 10, load: 5, nextLevel: 4, wait: 14, goOn: 14, answer: 8, fail: 5, slowDown: 3 },
  ...{ leave: 4, exit: 1, rename: 2, revert: 1, delete: 2, undelete: 2, stall: 3, resume: 2 },
  ...{ changeFromOutside: 1, speedUp: 3, start: 3, cancelLoad: 1, retryLoad: 1, import: 1 },
  ...{ newGame: 2, otherScene: 1, stop: 1, continue: 6, close: 2, crash: 1 },
  ...{ clockForward: 2, clockBack: 3, lookAfresh: 3 },
};
/** In the preset alone these are left out. */
const featureWeights = {
  ...{ autosave: 4, minute: 2, hideWindow: 2, almostClose: 2, restore: 2, quicksave: 3 },
  ...{ quickload: 2, saveAs: 3, slot: 3, win: 3, exportBackup: 1, importBackup: 1 },
  ...{ loseFocus: 1, paste: 1, playOldBuild: 1 },
};

const weighted = (table) =>
  fc.oneof(...table.map(([value, weight]) => ({ weight, arbitrary: fc.constant(value) })));
const mostly = weighted([
  [true, 4],
  [false, 1],
]);

const story = fc.record({
  hasAllFeatures: mostly,
  isPlain: fc.boolean(),
  steps: fc.array(
    fc.tuple(
      weighted(Object.entries({ ...weights, ...featureWeights })),
      weighted([
        [0, 2],
        [1, 1],
      ]),
      fc.nat(5),
    ),
    { maxLength: 200, size: 'max' },
  ),
});
const opening = [0, 1].flatMap((side) => [
  ['load', side, 0],
  ['wait', side],
]);

test('no order of events in two windows loses progress, whatever the clock and the store do', {
  timeout: 0,
}, async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(vi.useRealTimers);
  const counts = { steps: 0, accepted: 0, acknowledged: 0, failed: 0, continued: 0 };
  await fc.assert(
    fc.asyncProperty(story, async ({ steps: all, ...setting }) => {
      vi.setSystemTime(Date.UTC(2026, 0));
      const world = createWorld(setting, counts);
      const steps = all.filter(([name]) => setting.hasAllFeatures || name in weights);
      for (const step of [...opening, ...steps]) await world.perform(...step);
      await world.finish();
      counts.steps += steps.length;
    }),
    { numRuns: Number(PROGRESS_RUNS), seed: Number(PROGRESS_SEED) },
  );
  if (process.env.PROGRESS_RUNS) console.info(JSON.stringify(counts));
  // A model that never reaches a failure would prove little.
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(PROGRESS_RUNS / 10);
});
