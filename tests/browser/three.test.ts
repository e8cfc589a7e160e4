import { expect, test } from 'vitest';
import { button } from '../support/browser.ts';
import { fingersOn, keyboardPlayer, padPlayer } from '../support/devices.ts';
import { useSkyTiles, wayThrough } from '../support/sky-tiles.ts';

const start = useSkyTiles();
const SWIPES = { up: [0, -60], down: [0, 60], left: [-60, 0], right: [60, 0] };

test('a new player wins all three levels by keyboard, with a fall and a reload on the way', {
  timeout: 300_000,
}, async () => {
  const { page, status, pressAnyKey, roll, byKey, end } = await start();
  const { choose, tap } = keyboardPlayer(page);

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
