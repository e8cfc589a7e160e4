import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { button, skipTutorial, useBrowser } from '../support/browser.ts';
import { projectRoot } from '../support/serve.ts';

const open = useBrowser('--disable-webgl', '--disable-webgl2');

test('two examples can be served at once, with the caches that `npm start` uses', async () => {
  const urls = [];
  for (const example of ['pc-simulator', 'phaser']) {
    const server = await createServer({
      root: join(projectRoot, 'examples', example),
      configFile: join(projectRoot, 'vite.config.ts'),
      logLevel: 'error',
      optimizeDeps: { force: true },
      server: { port: 0, watch: null },
    });
    onTestFinished(() => server.close());
    urls.push((await server.listen()).resolvedUrls.local[0]);
    await server.environments.client.depsOptimizer.scanProcessing;
  }
  const [second, first] = [
    await open('', { url: urls[1] }),
    await open('', { url: urls[0], before: skipTutorial }),
  ];
  await second.locator('canvas').waitFor();
  await button(first, 'Saves').waitFor();
  expect(await first.locator('[data-focused]').count()).toBe(1);
});

test("the reference app's first screen is whole when it first shows", async () => {
  async function before(page) {
    await skipTutorial(page);
    await page.addInitScript(() => {
      window.screens = new Set();
      new MutationObserver(() => {
        const ids = [...document.querySelectorAll('[data-mm-id]')].map(
          ({ dataset }) => dataset.mmId,
        );
        if (ids.length > 0) screens.add(ids.join());
      }).observe(document, { subtree: true, childList: true });
    });
  }
  const page = await open('', { before });
  await page.waitForLoadState('networkidle');
  expect(await page.evaluate(() => [...screens])).toEqual([expect.stringMatching(/mods/i)]);
});
