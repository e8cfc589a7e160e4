import { focusedId } from './browser.ts';

const KEYS = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  confirm: 'Enter',
  back: 'Escape',
  pause: 'Escape',
};
const BUTTONS = { confirm: 0, back: 1, pause: 9, up: 12, down: 13, left: 14, right: 15 };

/** Puts a pad behind the Gamepad API. It starts unplugged. */
export const installPad = (page) =>
  page.addInitScript(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
    const pad = { index: 0, mapping: 'standard', connected: false, axes: [0, 0, 0, 0], buttons };
    const frames = async () => {
      for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
    };
    navigator.getGamepads = () => [pad.connected ? pad : null];
    window.pad = {
      plug(connected) {
        pad.connected = connected;
        dispatchEvent(new Event(connected ? 'gamepadconnected' : 'gamepaddisconnected'));
        return frames();
      },
      tilt(axis, value) {
        pad.axes[axis] = value;
        return frames();
      },
      /** Down for exactly one poll, however slow the machine, so that it never repeats. */
      async tap(index) {
        buttons[index].pressed = true;
        await new Promise(requestAnimationFrame);
        buttons[index].pressed = false;
        await frames();
      },
    };
  });

/** A player with one device, who can only move the focus and press. */
function playerWith(page, tap) {
  async function reach(id) {
    const target = page.locator(`[data-mm-id="${id}"]`);
    await target.waitFor();
    for (let moves = 0; (await focusedId(page)) !== id; moves++) {
      if (moves > 40) throw new Error(`The focus never reached "${id}".`);
      const direction = await target.evaluate((node) => {
        const [to, from] = [node, node.getRootNode().querySelector('[data-focused]')].map((each) =>
          each.getBoundingClientRect(),
        );
        if (to.top >= from.bottom || to.bottom <= from.top)
          return to.top > from.top ? 'down' : 'up';
        return to.left > from.left ? 'right' : 'left';
      });
      await tap(direction);
    }
  }
  async function choose(...ids) {
    for (const id of ids) {
      await reach(id);
      await tap('confirm');
    }
  }
  return { tap, reach, choose };
}

export const keyboardPlayer = (page) =>
  playerWith(page, (intent) => page.keyboard.press(KEYS[intent]));

export async function padPlayer(page) {
  await page.locator('[data-focused]').waitFor();
  await page.evaluate(() => window.pad.plug(true));
  return playerWith(page, (intent) =>
    page.evaluate((index) => window.pad.tap(index), BUTTONS[intent]),
  );
}
