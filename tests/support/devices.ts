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

/** Puts several pads behind the Gamepad API. They start unplugged. */
export const installPads = (page) =>
  page.addInitScript(() => {
    const all = [null, null, null, null];
    const frames = async () => {
      for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
    };
    navigator.getGamepads = () => all;
    window.pads = {
      plug(index, id = 'Pad') {
        const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
        all[index] = {
          index,
          id,
          mapping: 'standard',
          connected: true,
          axes: [0, 0, 0, 0],
          buttons,
        };
        dispatchEvent(new Event('gamepadconnected'));
        return frames();
      },
      unplug(index) {
        all[index] = null;
        return frames();
      },
      tilt(index, axis, value) {
        all[index].axes[axis] = value;
        return frames();
      },
      hold(index, button, pressed = true) {
        all[index].buttons[button].pressed = pressed;
        return frames();
      },
      /** The button is down for exactly one poll, on all of these pads at once. */
      async tap(button, ...indexes) {
        for (const pressed of [true, false]) {
          for (const index of indexes) all[index].buttons[button].pressed = pressed;
          await new Promise(requestAnimationFrame);
        }
        await frames();
      },
    };
  });

/** Real fingers, several at once. Each has a number, and lands at a point or on a locator's middle. */
export async function fingersOn(page) {
  const devtools = await page.context().newCDPSession(page);
  const points = new Map();
  const send = (type, touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  async function pointOf(target) {
    if (!target.boundingBox) return target;
    const { x, y, width, height } = await target.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }
  return {
    devtools,
    async down(id, target) {
      points.set(id, { id, ...(await pointOf(target)) });
      await send('touchStart', [...points.values()]);
    },
    async slide(id, dx, dy) {
      const { x, y } = points.get(id);
      points.set(id, { id, x: x + dx, y: y + dy });
      await send('touchMove', [...points.values()]);
    },
    async up(id) {
      await send('touchEnd', [points.get(id)]);
      points.delete(id);
    },
    async cancel() {
      points.clear();
      await send('touchCancel', []);
    },
  };
}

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
