import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config.ts';

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      include: ['{tests,examples}/**/*.test.{ts,tsx}'],
      globalSetup: 'tests/support/global-setup.ts',
      // Generous on purpose: no test measures speed, and a slow machine must not fail one.
      testTimeout: 120_000,
      hookTimeout: 300_000,
      expect: { poll: { timeout: 15_000 } },
      maxWorkers: 2,
    },
  }),
);
