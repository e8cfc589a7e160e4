import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { ANIMATED, button, click, useBrowser, withKit } from '../support/browser.ts';
import { bundle } from '../support/bundle.ts';
import { fingersOn, installPads } from '../support/devices.ts';
import { projectRoot } from '../support/serve.ts';

const open = useBrowser();
const PHONE = { viewport: { width: 640, height: 360 }, hasTouch: true };

async function start(options, theme) {
  const page = await open('blank', { before: installPads, ...options });
  await withKit(page, (kit, theme) => kit.startArcadeGame({ theme: kit[`${theme}Theme`] }), theme);
  const send = (...events) => page.evaluate((events) => events.forEach(menu.send), events);
  async function play() {
    await send({ type: 'scene.load', scene: 'One' });
    await page.waitForFunction('menu.getView().hidden');
  }
  const downFor = (controls = 'menu.controls') =>
    page.evaluate(`['left', 'right', 'Jump', 'dash'].filter(${controls}.isDown)`);
  return { page, send, play, downFor };
}

describe('real fingers', () => {
  async function hold() {
    const game = await start(PHONE);
    const { page } = game;
    const fingers = await fingersOn(page);
    await game.play();
    expect(await button(page, 'Jump').count()).toBe(0);
    await page.touchscreen.tap(320, 100);
    await fingers.down(0, page.locator('[data-touch=stick]'));
    await fingers.down(1, button(page, 'Jump'));
    await fingers.down(2, button(page, 'Dash'));
    await fingers.slide(0, 200, 0);
    await expect.poll(game.downFor).toEqual(['right', 'Jump', 'dash']);
    return { ...game, fingers };
  }

  test('hold a stick and two buttons at once, and let go one by one', async () => {
    const { fingers, downFor } = await hold();
    await fingers.up(1);
    expect(await downFor()).toEqual(['right', 'dash']);
    await fingers.up(0);
    expect(await downFor()).toEqual(['dash']);
    await fingers.slide(2, 70, 0);
    await expect.poll(downFor).toEqual(['Jump']);
  });

  test.each([
    ['a cancelled touch', ({ fingers }) => fingers.cancel()],
    ['a rotation', ({ page }) => page.setViewportSize({ width: 360, height: 640 })],
    [
      'an app switch',
      ({ page }) => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange'))),
    ],
  ])('hold nothing after %s', async (_, cut) => {
    const game = await hold();
    await cut(game);
    await expect.poll(game.downFor).toEqual([]);
  });

  test('pause with others still down, and press nothing on the menu that opens', async () => {
    const { page, fingers, downFor } = await hold();
    await fingers.down(3, button(page, 'Pause'));
    await fingers.up(3);
    await button(page, 'Resume').waitFor();
    for (const finger of [0, 1, 2]) await fingers.up(finger);
    await button(page, 'Resume').tap();
    await button(page, 'Jump').waitFor();
    expect(await downFor()).toEqual([]);
  });

  test('find the controls clear of a notch, and where they have dragged them', async () => {
    const { page, play } = await start(PHONE);
    const fingers = await fingersOn(page);
    await fingers.devtools.send('Emulation.setSafeAreaInsetsOverride', {
      insets: { left: 59, right: 59 },
    });
    for (const name of ['Settings', 'Touch controls', 'Drag to move'])
      await button(page, name).tap();
    const stick = page.locator('[data-touch=stick]');
    const before = await stick.boundingBox();
    await fingers.down(0, button(page, 'Move: Stick'));
    await fingers.slide(0, -50, -80);
    await fingers.up(0);
    await play();
    const [after, pause] = [await stick.boundingBox(), await button(page, 'Pause').boundingBox()];
    expect([after.x >= 59, pause.x + pause.width <= 640 - 59]).toEqual([true, true]);
    expect(before.y - after.y).toBeCloseTo(80, -1);
  });
});

test.each([
  [{ width: 375, height: 700 }, {}],
  [{ width: 640, height: 360 }, { aim: ['left', 'right'] }],
  [
    { width: 375, height: 700 },
    { aim: ['left', 'right'], cross: ['left', 'right', 'up', 'down'] },
  ],
])('at their largest on %o with %o, the touch controls do not overlap', async (viewport, more) => {
  const page = await open('blank', { viewport });
  await withKit(
    page,
    ({ startArcadeGame, features }, more) => {
      const buttons = ['Jump', 'dash', 'up'];
      return startArcadeGame(
        {},
        { features: [features.touchControls({ stick: ['left', 'right'], buttons, ...more })] },
      );
    },
    more,
  );
  await page.evaluate(() => {
    menu.send({ type: 'settings.change', key: 'TouchSize', value: 1.5 });
    menu.send({ type: 'menu.hide', hidden: true });
    menu.controls.noteTouch();
  });
  await button(page, 'Jump').waitFor();
  const overlaps = await page.locator('[data-touch]').evaluateAll((groups) => {
    const boxes = groups.map((group) => group.getBoundingClientRect());
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return groups.flatMap(({ dataset }, index) =>
      boxes.slice(0, index).some((box) => meet(box, boxes[index])) ? dataset.touch : [],
    );
  });
  expect(overlaps).toEqual([]);
});

test('a long name in large text leaves the score in sight', async () => {
  const { page, send } = await start({ viewport: { width: 375, height: 700 } });
  await send(
    { type: 'settings.change', key: 'TextScale', value: 2 },
    { type: 'score.submit', score: 1_258_500, name: 'W'.repeat(16) },
    { type: 'page.show', page: 'HighScores' },
  );
  const { x, width } = await page.getByText('1,258,500').boundingBox();
  expect([await page.evaluate('menu.getView().accessibility.textScale'), x + width < 375]).toEqual([
    2,
    true,
  ]);
});

describe('pads', () => {
  async function join() {
    const game = await start();
    await game.page.evaluate(async () => {
      await pads.plug(0);
      await pads.plug(1, 'DualSense');
      menu.send({ type: 'page.show', page: 'Players' });
      // The first still holds Confirm as the second presses it.
      await pads.hold(0, 0);
      await pads.tap(0, 1);
      await pads.hold(0, 0, false);
    });
    await game.play();
    return game;
  }

  test('are each their own, though one holds what the other taps', async () => {
    const { page, downFor } = await join();
    const wasTapped = await page.evaluate(async () => {
      await pads.hold(0, 14);
      await pads.tap(14, 1);
      return menu.controls.of(1).poll().wasPressed('left');
    });
    expect([
      wasTapped,
      await downFor('menu.controls.of(0)'),
      await downFor('menu.controls.of(1)'),
    ]).toEqual([true, ['left'], []]);
  });

  test("pause for player one's though player two pressed last, until another takes its place", async () => {
    const { page, downFor } = await join();
    await page.evaluate(() =>
      pads
        .hold(0, 14)
        .then(() => pads.tap(0, 1))
        .then(() => pads.unplug(0)),
    );
    await page.getByRole('dialog', { name: 'The pad of player 1 is disconnected' }).waitFor();
    await page.evaluate(async () => {
      await pads.plug(2);
      await pads.tap(0, 2);
      await pads.tap(9, 2);
      await pads.tilt(2, 0, 1);
    });
    expect(await downFor('menu.controls.of(0)')).toEqual(['right']);
  });

  test('that a driver lists twice join once', async () => {
    const { page, send } = await start();
    await send({ type: 'page.show', page: 'Players' });
    const seats = await page.evaluate(async () => {
      await pads.plug(0, 'Xbox 360 Controller');
      await pads.plug(1, 'DualSense');
      for (const _ of ['joins', 'is done']) await pads.tap(0, 0, 1);
      return menu.getView().players.map((seat) => seat?.family);
    });
    expect(seats.filter(Boolean)).toEqual(['playstation']);
  });
});

test('Alt-Tab binds nothing, and a whole press of Alt does', async () => {
  const { page } = await start();
  const key = () => page.evaluate('menu.getView().bindings.Jump.key.code');
  await click(page, 'Settings', 'Controls', 'Key Space');
  await page.keyboard.press('Alt+Tab');
  await page.keyboard.down('Alt');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await page.keyboard.up('Alt');
  expect(await key()).toBe('Space');
  await page.keyboard.press('Alt');
  expect(await key()).toBe('AltLeft');
});

test('Controls has one row for an action, under one line of headings', async () => {
  const { page } = await start({ viewport: { width: 1280, height: 720 } });
  await click(page, 'Settings', 'Controls');
  const rows = await page.locator('[data-variant=labelled]').evaluateAll((rows) =>
    rows.map((row) => ({
      isInSight:
        row.getBoundingClientRect().bottom < row.closest('.mm-body').getBoundingClientRect().bottom,
      isOneLine: row.offsetHeight < 2 * row.querySelector('button').offsetHeight,
      isHeaded: getComputedStyle(row.querySelector('button .mm-label')).clipPath === 'none',
    })),
  );
  expect(rows).toEqual(
    Array.from({ length: 7 }, (_, index) => ({
      isInSight: true,
      isOneLine: true,
      isHeaded: index === 0,
    })),
  );
});

test("an icon in the game's own HUD follows the device, in the DOM and on a canvas", async () => {
  const { page } = await start();
  const seen = await withKit(page, ({ mountPrompt, drawPrompt }) => {
    const hud = document.body.appendChild(document.createElement('p'));
    const unmount = mountPrompt(menu, 'Jump', hud);
    const each = [{ device: 'key' }, { device: 'pad', family: 'playstation' }].map((device) => {
      menu.send({ type: 'input.device', ...device });
      const context = document.createElement('canvas').getContext('2d');
      const width = drawPrompt(menu, 'Jump', context, { x: 10, height: 48 });
      const [red] = context.getImageData(34, 8, 1, 1).data;
      return [hud.querySelector('svg').getAttribute('aria-label'), width > 48, red > 200];
    });
    unmount();
    return [...each, hud.innerHTML];
  });
  expect(seen).toEqual([['Space', true, true], ['✕', false, false], '']);
});

test("a button has the game's icon and frame, and a level its picture", async () => {
  const page = await open('blank');
  await withKit(
    page,
    ({ createMenu, createBrowserPlatform, features, instantScenes, mount, nineSlice }) => {
      const src = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"/>')}`;
      const menu = createMenu({
        platform: createBrowserPlatform(),
        pages: [{ id: 'Main', elements: [{ type: 'button', name: 'Shop', src }] }],
        features: [
          features.loading({ scenes: instantScenes }),
          features.levels([{ scene: 'Cave', src }]),
        ],
      });
      mount(menu, document.body, { css: nineSlice({ src, slice: 8 }) });
      menu.start();
    },
  );
  const frame = await button(page, 'Shop').evaluate((node) => [
    getComputedStyle(node).borderImageSlice,
    getComputedStyle(node).outlineStyle,
    node.querySelectorAll('img').length,
  ]);
  await click(page, 'Levels');
  expect([frame, await button(page, 'Level 1').locator('img').count()]).toEqual([
    ['8 fill', 'solid', 1],
    1,
  ]);
});

test('the pixel theme takes its font from the optional package, but not for Russian', async () => {
  const contents = "@import 'menu-machines/themes/pixel-font.css';";
  const { code } = await bundle(contents, {
    stdin: { contents, resolveDir: projectRoot, loader: 'css' },
    loader: { '.woff2': 'dataurl' },
  });
  const fontsOf = async (locale) => {
    const { page } = await start({ locale }, 'pixel');
    await page.addStyleTag({ content: code });
    await page.screenshot();
    return page.evaluate(() =>
      [...document.fonts].flatMap(({ family, status }) => (status === 'loaded' ? family : [])),
    );
  };
  expect([await fontsOf('de'), await fontsOf('ru')]).toEqual([['Jersey 10'], []]);
});

test('a screen reader hears who joins, reads the table and the prompts, and can press a touch button', async () => {
  const { page, send, play } = await start();
  await send({ type: 'page.show', page: 'Players' });
  await page.keyboard.press('Enter');
  await page.getByRole('status').getByText('Keyboard').waitFor();
  await play();
  await send({ type: 'player.leave', player: 0 }, { type: 'input.device', device: 'touch' });
  await button(page, 'Jump').dispatchEvent('click');
  expect(await page.evaluate("menu.controls.poll().wasPressed('Jump')")).toBe(true);
  await send(
    { type: 'input.device', device: 'key' },
    { type: 'score.submit', score: 7, name: '<i>Ada' },
    { type: 'level.lose', lines: [{ key: 'tip' }] },
  );
  const spoken = await page.locator('.mm-page').ariaSnapshot();
  expect(spoken).toMatch(
    /img "Mouse 1".*img "Space".*table "High scores".*columnheader "Score".*row "1 <i>Ada 7"/s,
  );
});

test.each([
  ['no-preference', true],
  ['reduce', false],
])('with a preference for motion of %s, a win moves: %s', async (reducedMotion, moves) => {
  const { page, send, play } = await start({ ...ANIMATED, reducedMotion });
  await play();
  await send({ type: 'level.win' });
  const stage = page.locator('.mm-stage');
  expect(await stage.evaluate((node) => node.getAnimations({ subtree: true }).length > 0)).toBe(
    moves,
  );
});

test.each(['classic', 'bubble', 'pixel'])(
  'every page passes axe in the %s theme',
  async (theme) => {
    const { page } = await start({ before: (page) => page.addInitScript(axe.source) }, theme);
    const violations = await withKit(page, (kit) =>
      kit.violationsOn(kit.arcadeTour, kit.goToArcade),
    );
    expect(violations).toEqual([]);
  },
);
