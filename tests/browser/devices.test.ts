import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANIMATED, button, click, skipTutorial, useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

/** Runs `use` in the page, with a game whose devices it drives. */
const withGame = async (use) =>
  withKit(await open('blank'), `(kit) => (${use})(kit.startRawGame())`);

const TOUCHES =
  'touch touch touch touch touch touch slide slide lift lift cancelTouch rotate switchApp';

test.each([
  ['keys, the mouse and pads', false],
  ['those, fingers and players', true],
])(
  'no order of raw events from %s leaves an action stuck, or does one press twice',
  async (_, hasTouch) => {
    const page = await open('blank');
    const act = fc.constantFrom(
      ...'down down down up up lose loseUnderMeta wheel blur plug plug unplug pause resume resume moveMouse'.split(
        ' ',
      ),
      ...(hasTouch ? TOUCHES.split(' ') : []),
    );
    const code = fc.constantFrom(
      'KeyA',
      'KeyB',
      'Mouse0',
      'Mouse2',
      'Button0',
      'Button7',
      'Axis0+',
    );
    const steps = fc.array(fc.tuple(act, code, fc.nat(1)), {
      minLength: 1,
      maxLength: 50,
      size: 'max',
    });
    let counted = 0;
    const property = fc.asyncProperty(steps, async (steps) => {
      const { tally, stuck, isInPlay } = await withKit(
        page,
        ({ playRawSteps }, args) => playRawSteps(...args),
        [steps, hasTouch],
      );
      expect([stuck, isInPlay]).toEqual([[], true]);
      for (const { made, pressed, released } of Object.values(tally)) {
        expect([pressed <= made, released]).toEqual([true, pressed]);
        counted += pressed;
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 400 });
    expect(counted).toBeGreaterThan(400);
  },
);

test('one pad that is listed twice presses once, and has the names of the real one', async () => {
  const view = await withGame(({ menu, plug, pads, frame }) => {
    plug(0, { id: 'Xbox 360 Controller (XInput STANDARD GAMEPAD)' });
    plug(1, { id: '054c-0ce6-DualSense Wireless Controller' });
    for (const pad of pads) pad.buttons[9].pressed = true;
    let presses = 0;
    menu.on('menu.shown', () => presses++);
    menu.on('menu.hidden', () => presses++);
    frame();
    return [presses, menu.controls.labelOf('a')];
  });
  expect(view).toEqual([1, '✕']);
});

test('unplugging the pad in use pauses, and unplugging another does not', async () => {
  const seen = await withGame(({ menu, plug, pads, frame, key, isPolling }) => {
    const useAndUnplug = (used, unplugged, between) => {
      plug(0);
      plug(1);
      pads[used].buttons[0].pressed = true;
      frame();
      between?.();
      pads[unplugged] = null;
      frame();
      const { hidden } = menu.getView();
      pads.fill(null);
      frame();
      menu.send({ type: 'menu.hide', hidden: true });
      return hidden;
    };
    return [
      useAndUnplug(0, 0),
      useAndUnplug(0, 1),
      useAndUnplug(0, 0, () => key('keydown', 'KeyA')),
      isPolling(),
    ];
  });
  expect(seen).toEqual([false, true, true, false]);
});

test("an IME's keys are not the menu's", async () => {
  const isHidden = await withGame(({ menu, key }) => {
    key('keydown', 'Escape', { keyCode: 229 });
    return menu.getView().hidden;
  });
  expect(isHidden).toBe(true);
});

test('leaving fullscreen pauses', async () => {
  const page = await open('', { before: skipTutorial });
  await click(page, 'New game', 'Start');
  await button(page, 'Pause').waitFor();
  await page.evaluate(() =>
    document.documentElement.requestFullscreen().then(() => document.exitFullscreen()),
  );
  await expect.poll(() => button(page, 'Resume').count()).toBe(1);
});

test("a real mouse is bound, reaches the game, and opens no browser's menu there", async () => {
  const page = await open('blank');
  await withKit(page, ({ createMenu, createBrowserPlatform, features, mount }) => {
    window.menu = createMenu({
      platform: createBrowserPlatform(),
      actions: [
        { id: 'aim', name: 'Aim', key2: 'KeyQ' },
        { id: 'zoom', name: 'Zoom' },
        { id: 'fire', name: 'Fire' },
      ],
      features: [features.settings(), features.rebinding()],
    });
    addEventListener('contextmenu', (event) => {
      window.wasPrevented = event.defaultPrevented;
    });
    mount(menu, document.body);
    menu.start();
  });
  await click(page, 'Settings', 'Controls', 'Key None, Aim', 'Cancel', 'Key None, Aim');
  await page.mouse.click(5, 5, { button: 'right' });
  await click(page, 'Key None, Fire');
  await page.mouse.click(5, 5);
  await click(page, 'Key 2 None, Zoom');
  await page.mouse.wheel(0, 100);
  await button(page, 'Key 2 Wheel ↓, Zoom').waitFor();
  await page.evaluate(() => menu.send({ type: 'menu.hide', hidden: true }));
  // Longer than a double click.
  await page.waitForTimeout(400);
  await page.mouse.down({ button: 'right' });
  await page.mouse.down();
  const read = () =>
    page.evaluate(() => [
      menu.controls.isDown('aim'),
      menu.controls.isDown('fire'),
      window.wasPrevented,
    ]);
  expect(await read()).toEqual([true, true, true]);
  await page.mouse.up({ button: 'right' });
  expect(await read()).toEqual([false, true, true]);
});

test('a finger that taps Start again does not cancel the load under it', async () => {
  const page = await open('blank', { ...ANIMATED, hasTouch: true });
  await withKit(page, ({ createMainMenu, createBrowserPlatform, mount }) => {
    window.menu = createMainMenu({
      platform: createBrowserPlatform(),
      scenes: { load: () => new Promise(() => {}) },
    });
    mount(menu, document.body, {
      css: '.mm-page { animation: none } [data-mm-id="Start"], [data-page="Loading"] .mm-button { position: fixed; inset: 0 }',
    });
    menu.start();
  });
  await click(page, 'New game');
  const stack = await button(page, 'Start').evaluate(async (start) => {
    // A real tap's time is that of the finger, however slow the page is.
    const tap = (node, timeStamp) =>
      node.dispatchEvent(
        Object.defineProperty(new MouseEvent('click', { bubbles: true, detail: 1 }), 'timeStamp', {
          value: timeStamp,
        }),
      );
    const root = start.getRootNode();
    tap(start, 1000);
    await menu.waitFor(({ loading }) => loading);
    await new Promise(requestAnimationFrame);
    return [1200, 1400, 2100].map(
      (time) => tap(root.querySelector('.mm-button'), time) && menu.getView().stack.at(-1),
    );
  });
  expect(stack).toEqual(['Loading', 'Loading', 'NewGame']);
});
