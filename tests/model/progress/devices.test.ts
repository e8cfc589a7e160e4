// For a long run: SYNC_RUNS=1000 SYNC_SEED=2 npx vitest run tests/model/progress/devices
// SYNC_SHRINK=1 shortens a story that fails, which takes minutes.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createDevices } from './devices.ts';

const { SYNC_RUNS = 20, SYNC_SEED = 1 } = process.env;

/** With only these, a conflict between a state and its own ancestor is a fault. */
const calm = {
  ...{ newGame: 3, load: 10, wait: 12, save: 6, autosave: 6, quicksave: 2, leave: 8, earn: 2 },
  ...{ sync: 8, waitLong: 2, setClock: 2, dismiss: 1 },
  ...{ partition: 2, slowLine: 4, goodLine: 4, arrive: 14, mishap: 6, stray: 3 },
};
const others = {
  ...{ answer: 5, delete: 3, undelete: 2, rename: 1, crash: 2, signIn: 2, signOut: 1 },
  ...{ slowStore: 1, fastStore: 3, storeGoesOn: 10 },
};

const name = fc.oneof(
  ...Object.entries({ ...calm, ...others }).map(([value, weight]) => ({
    weight,
    arbitrary: fc.constant(value),
  })),
);
/** A device takes several steps in a row, or little would get as far as the cloud. */
const turn = fc.tuple(
  fc.nat(2),
  fc.array(fc.tuple(name, fc.nat(5)), { maxLength: 16, size: 'max' }),
);
const story = fc.record({
  hasSlots: fc.boolean(),
  isCalm: fc.nat(2).map((roll) => roll === 0),
  turns: fc.array(turn, { maxLength: 100, size: 'max' }),
});
const opening = [
  ...['newGame', 'wait', 'leave', 'wait'].map((step) => [step, 0]),
  ...[1, 2].map((side) => ['sync', side]),
];

test('three devices lose no progress and come to agree, whatever the network and their clocks do', {
  timeout: 0,
}, async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(vi.useRealTimers);
  const counts = {
    ...{ steps: 0, acknowledged: 0, conflicts: 0, answered: 0 },
    ...{ requests: 0, lostReplies: 0, repeats: 0, lateRequests: 0 },
  };
  await fc.assert(
    fc.asyncProperty(story, async ({ turns, ...setting }) => {
      const world = await createDevices(setting, counts);
      const steps = turns
        .flatMap(([side, steps]) => steps.map(([name, index]) => [name, side, index]))
        .filter(([name]) => !setting.isCalm || name in calm);
      for (const step of [...opening, ...steps]) await world.perform(...step);
      await world.finish();
      counts.steps += steps.length;
    }),
    { numRuns: Number(SYNC_RUNS), seed: Number(SYNC_SEED), endOnFailure: !process.env.SYNC_SHRINK },
  );
  if (process.env.SYNC_RUNS) console.info(JSON.stringify(counts));
  // A model that never reaches a mishap would prove little.
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(SYNC_RUNS / 10);
});
