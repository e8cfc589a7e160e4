import { preview } from 'vite';
import { beforeAll } from 'vitest';
import { MAPS } from '../../examples/three/game/levels.ts';
import { solve, startOf } from '../../examples/three/game/rules.ts';
import { ANIMATED, useBrowser } from './browser.ts';
import { installPad } from './devices.ts';
import { once } from './once.ts';
import { buildExample } from './serve.ts';

export const wayThrough = (level) => solve(MAPS[level], startOf(MAPS[level]));

/** Serves Sky Tiles as it ships, for one test file. Gives a way to start it in a browser of its own. */
export function useSkyTiles(plugins = []) {
  const open = useBrowser('--enable-unsafe-swiftshader');
  let url;

  beforeAll(async () => {
    const outDir = await once('sky-tiles', (outDir) =>
      buildExample('three', { outDir }).then(() => outDir),
    );
    const server = await preview({
      configFile: false,
      plugins,
      build: { outDir },
      preview: { host: '127.0.0.1', port: 0 },
    });
    [url] = server.resolvedUrls.local;
    return () => server.close();
  });

  return async function start({ path = '', ...options } = {}) {
    async function before(page) {
      await installPad(page);
      // WebGL is drawn in software here.
      await page.addInitScript(() => {
        localStorage['sky-tiles.preferences'] ??=
          '{"Shadows":false,"Clouds":0,"Quick":true,"TargetResolution":0.5}';
      });
    }
    const page = await open(path, {
      url,
      before,
      viewport: { width: 640, height: 360 },
      ...ANIMATED,
      ...options,
    });
    const status = page.locator('header output');
    const frames = () =>
      page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
    return {
      page,
      status,
      async pressAnyKey(press) {
        await page.locator('[data-page="PressAnyKey"]').waitFor();
        await press();
      },
      async byKey(direction) {
        const key = `Arrow${direction[0].toUpperCase()}${direction.slice(1)}`;
        await page.keyboard.down(key);
        await frames();
        await page.keyboard.up(key);
        await frames();
      },
      /** Makes each move, and waits until the game has counted it. */
      async roll(directions, move) {
        await status.waitFor();
        const before = Number.parseInt(await status.textContent(), 10);
        for (const [index, direction] of directions.entries()) {
          await move(direction, frames);
          await page.waitForFunction(
            (count) =>
              document.querySelector('header').hidden ||
              document.querySelector('output').value.startsWith(`${count} `),
            before + index + 1,
          );
        }
      },
      /** Waits until the page takes presses, and gives its words. */
      async end(id) {
        await page.locator(`[data-page="${id}"] [data-mm-id="Retry"]`).waitFor();
        await page.locator('[data-variant="guarded"]').waitFor({ state: 'detached' });
        return page.locator('.mm-page .mm-text').allTextContents();
      },
    };
  };
}
