import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { MAPS } from '../../examples/three/game/levels.ts';
import { solve, startOf } from '../../examples/three/game/rules.ts';
import { ANIMATED, button, useBrowser } from '../support/browser.ts';
import { fingersOn, installPad, keyboardPlayer, padPlayer } from '../support/devices.ts';
import { buildExample } from '../support/serve.ts';

const open = useBrowser('--enable-unsafe-swiftshader');
const SWIPES = { up: [0, -60], down: [0, 60], left: [-60, 0], right: [60, 0] };
let url;

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'sky-tiles-'));
  await buildExample('three', { outDir });
  const server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  [url] = server.resolvedUrls.local;
  return () => server.close().then(() => rmSync(outDir, { recursive: true }));
});

async function start(options) {
  async function before(page) {
    await installPad(page);
    // WebGL is drawn in software here.
    await page.addInitScript(() => {
      localStorage['sky-tiles.preferences'] ??=
        '{"Shadows":false,"Clouds":0,"Quick":true,"TargetResolution":0.5}';
    });
  }
  const page = await open('', {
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
}

const wayThrough = (level) => solve(MAPS[level], startOf(MAPS[level]));

test('a new player wins all three levels by keyboard, with a fall and a reload on the way', {
  timeout: 300_000,
}, async () => {
  const { page, status, pressAnyKey, roll, end } = await start();
  const { choose, tap } = keyboardPlayer(page);
  async function byKey(direction, frames) {
    const key = `Arrow${direction[0].toUpperCase()}${direction.slice(1)}`;
    await page.keyboard.down(key);
    await frames();
    await page.keyboard.up(key);
    await frames();
  }

  await pressAnyKey(() => page.keyboard.press('KeyX'));
  await choose('NewGame');
  await roll(['left'], byKey);
  expect(await end('Lost')).toEqual(['You fell, with 2 gems left.']);
  await choose('Retry');
  await roll(wayThrough('meadow'), byKey);
  expect(await end('Won')).toEqual(['12 moves']);
  await choose('Next');

  await roll(wayThrough('ridge').slice(0, 3), byKey);
  await tap('pause');
  await choose('Save');
  await page.getByText('Saved.').first().waitFor();
  await page.reload();
  await pressAnyKey(() => tap('confirm'));
  await choose('Continue');
  await expect.poll(() => status.textContent()).toMatch(/^3 moves/);
  await roll(wayThrough('ridge').slice(3), byKey);
  await end('Won');
  await choose('Next');

  await roll(wayThrough('summit'), byKey);
  await end('Won');
  await choose('Leave', 'Levels');
  expect(await page.locator('.mm-description').allTextContents()).toEqual([
    'Best: 12 moves',
    'Best: 16 moves',
    'Best: 17 moves',
  ]);
});

test('a level is won by pad, with a hint', async () => {
  const { page, status, pressAnyKey, roll, end } = await start();
  const { choose, tap } = await padPlayer(page);
  const hold = (index) =>
    page.evaluate(async (index) => {
      for (const pressed of [true, false]) {
        navigator.getGamepads()[0].buttons[index].pressed = pressed;
        for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
      }
    }, index);
  await pressAnyKey(() => tap('confirm'));
  await choose('NewGame');
  await status.waitFor();
  await hold(3);
  await button(page, 'OK').waitFor();
  await page.locator('[data-variant="guarded"]').waitFor({ state: 'detached' });
  await tap('confirm');
  await page.getByText('Next: Right').first().waitFor();
  await roll(wayThrough('meadow'), (direction) =>
    hold({ up: 12, down: 13, left: 14, right: 15 }[direction]),
  );
  expect(await end('Won')).toEqual(['15 moves']);
});

test('a level is won by touch, in Russian', async () => {
  const { page, pressAnyKey, roll, end } = await start({ hasTouch: true, locale: 'ru' });
  const devtools = await page.context().newCDPSession(page);
  async function swipe(direction) {
    const [dx, dy] = SWIPES[direction];
    for (const [type, ...touchPoints] of [
      ['touchStart', { x: 320, y: 200 }],
      ['touchMove', { x: 320 + dx, y: 200 + dy }],
      ['touchEnd'],
    ])
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await pressAnyKey(() => page.touchscreen.tap(20, 20));
  await page.locator('[data-mm-id="NewGame"]').tap();
  await roll(wayThrough('meadow'), swipe);
  expect(await end('Won')).toEqual(['12 ходов']);
});

test('a level is won on the touch controls, with a hint under a second finger, and earns achievements', async () => {
  const { page, status, pressAnyKey, roll, end } = await start({ hasTouch: true });
  const fingers = await fingersOn(page);
  async function press(direction, frames) {
    await fingers.down(0, page.locator(`[data-touch=cross] [data-side=${direction}]`));
    await fingers.up(0);
    await frames();
  }
  await pressAnyKey(() => page.touchscreen.tap(20, 20));
  await page.locator('[data-mm-id="NewGame"]').tap();
  await status.waitFor();
  await fingers.down(0, page.locator('[data-touch=cross]'));
  await fingers.down(1, page.locator('[data-action=hint]'));
  await button(page, 'Cancel').waitFor();
  await fingers.cancel();
  await page.locator('[data-variant="guarded"]').waitFor({ state: 'detached' });
  await button(page, 'Cancel').tap();
  await roll(wayThrough('meadow'), press);
  await page.getByText('Achievement unlocked: Straight there').first().waitFor();
  await end('Won');
  await page.reload();
  await pressAnyKey(() => page.touchscreen.tap(20, 20));
  await button(page, 'Achievements').tap();
  await page.locator('[data-page="Achievements"]').waitFor();
  expect(await page.locator('.mm-body').innerText()).toMatch(
    /^1 of 3.*Straight there.*Unlocked.*On top of the sky.*1 of 3.*Hidden achievement/s,
  );
});
