import { defineConfig, mergeConfig } from 'vitest/config';
import { LongestFirst } from './tests/support/sequencer.ts';
import viteConfig from './vite.config.ts';

/** These change their worker for good, with a document or with `vi.mock`. */
const ISOLATED = [
  'tests/**/*.test.tsx',
  'tests/examples/{manual,recipes}.test.ts',
  'tests/platform/node-faults.test.ts',
];

/** Only `npm run test:cloud` runs these, as they need SeaweedFS. */
const WITH_A_SERVER = 'tests/cloud/*.test.ts';

const project = (test: object) =>
  mergeConfig(viteConfig, {
    test: {
      // Generous on purpose: no test measures speed, and a slow machine must not fail one.
      testTimeout: 120_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 15_000 } },
      tags: [{ name: 'slow', description: '`npm run test:quick` leaves it to `npm test`.' }],
      maxConcurrency: 3,
      // A search makes and drops thousands of actors. With room for them, few are ever copied.
      // The other workers keep the cores busy, so more threads for that would only add work.
      execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'],
      ...test,
    },
  });

export default defineConfig(({ mode }) => ({
  test: {
    // The projects below do not inherit the mode.
    provide: { mode },
    globalSetup: 'tests/support/global-setup.ts',
    // One more than two cores have, as a browser's test often waits for a frame.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
    projects:
      mode === 'cloud'
        ? [project({ name: 'cloud', include: [WITH_A_SERVER] })]
        : [
            // A worker loads and optimises the engine once, for all the files that it runs.
            project({
              name: 'shared',
              include: ['{tests,examples}/**/*.test.{ts,tsx}'],
              exclude: ['**/node_modules/**', WITH_A_SERVER, ...ISOLATED],
              isolate: false,
            }),
            project({ name: 'isolated', include: ISOLATED }),
          ],
  },
}));
