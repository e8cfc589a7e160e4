// The menu in a page that it does not own, beside a game that knows nothing of it.
import { expect, test } from 'vitest';
import { button, click, focusedId, useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

/** Runs in the page. `make` gives the menu's options, and may give `container` and `look` too. */
function startIn(kit, make) {
  const { container = document.body, look, ...options } = new Function(`return ${make}`)()(kit);
  window.errors = [];
  window.menu = kit.createMenu({
    platform: kit.createBrowserPlatform(),
    onError: ({ message }) => window.errors.push(message),
    delays: { hold: 0 },
    ...options,
  });
  kit.mount(window.menu, container, look);
  window.menu.start();
  return window.menu.waitFor(({ ready }) => ready).then(() => {});
}

async function start(make, options) {
  const page = await open('blank', options);
  await withKit(page, startIn, String(make));
  return page;
}

const play = (page) =>
  page.evaluate(
    `menu.send({ type: 'scene.load', scene: 1 }), menu.waitFor(({ hidden }) => hidden).then(() => {})`,
  );

test("a game's handlers, styles and stacking leave the controls working", async () => {
  const page = await start(
    () => {
      document.body.style.cssText =
        'position: relative; height: 0; pointer-events: none; user-select: none';
      document.body.innerHTML =
        '<button style="position: fixed; inset: 0; opacity: 0; z-index: 999999; pointer-events: auto">';
      for (const type of [
        'pointerdown',
        'mousedown',
        'click',
        'touchstart',
        'selectstart',
        'keydown',
        'keypress',
      ]) {
        document[`on${type}`] = () => false;
        document.addEventListener(
          type,
          (event) => [event.preventDefault(), event.stopPropagation()],
          { capture: true, passive: false },
        );
      }
      const elements = [
        { type: 'toggle', name: 'Fog' },
        { type: 'slider', name: 'Speed' },
        { type: 'textInput', name: 'Hero' },
      ];
      return { pages: [{ id: 'Main', elements }] };
    },
    { hasTouch: true },
  );
  await page.getByRole('switch').tap();
  await page.getByRole('slider').click();
  await page.getByRole('textbox').click();
  await page.keyboard.type('Al b');
  expect(await page.evaluate('menu.getView().page.elements.map(({ value }) => value)')).toEqual([
    true,
    expect.closeTo(0.5, 1),
    'Al b',
  ]);
});

test('in a long page, the menu scrolls only itself, and leaves the focus where it is', async () => {
  const page = await start(() => {
    document.body.innerHTML = `<a href="#">Home</a><div style="height: 600px"></div>
      <div style="position: relative; height: 400px; scale: 0.5"></div><div style="height: 900px"></div>`;
    document.querySelector('a').focus();
    const elements = Array.from({ length: 40 }, (_, index) => ({
      type: 'button',
      name: `B${index}`,
    }));
    return {
      container: document.querySelector('[style*=scale]'),
      pages: [{ id: 'Main', elements: [{ type: 'group', elements }] }],
    };
  });
  expect(await page.evaluate('[scrollY, document.activeElement.tagName]')).toEqual([0, 'A']);
  await page.keyboard.press('End');
  expect([await focusedId(page), await page.evaluate('scrollY')]).toEqual(['B39', 0]);
  const [last, box] = await Promise.all([
    button(page, 'B39').boundingBox(),
    page.locator('.mm-page').boundingBox(),
  ]);
  expect(last.y + last.height).toBeLessThanOrEqual(box.y + box.height + 1);
});

test('in play, a bound key or wheel does not scroll, and the game hears it uncancelled', async () => {
  const page = await start(({ features, instantScenes }) => ({
    features: [features.loading({ scenes: instantScenes })],
    actions: [{ id: 'duck', key: 'ArrowDown', key2: 'WheelDown' }],
  }));
  await play(page);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['keydown', 'wheel'])
      addEventListener(type, (event) => window.heard.push([event.defaultPrevented, event]), {
        passive: true,
      });
  });
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('PageDown');
  await page.mouse.wheel(0, 100);
  await expect
    .poll(() => page.evaluate('heard.map(([atFirst, event]) => [atFirst, event.defaultPrevented])'))
    .toEqual([
      [false, true],
      [false, false],
      [false, true],
    ]);
});

test('with blockGameInput, the game hears nothing while the menu shows, but the end of what it saw begin', async () => {
  const page = await start(({ features, instantScenes, blockGameInput }) => {
    window.heard = [];
    for (const type of ['keydown', 'keyup', 'mousedown', 'mouseup', 'pointerup', 'click'])
      document.addEventListener(
        type,
        ({ code = '' }) => window.heard.push(type + code),
        type.startsWith('key'),
      );
    return {
      features: [
        features.loading({ scenes: instantScenes }),
        features.rebinding(),
        blockGameInput(),
      ],
      actions: [{ id: 'fire', name: 'Fire', key: 'KeyF' }],
    };
  });
  await play(page);
  await page.keyboard.down('w');
  await page.keyboard.press('Escape');
  await page.keyboard.up('w');
  await page.keyboard.press('r');
  await click(page, 'Settings', 'Controls');
  await page.getByRole('button', { name: /Fire/ }).first().click();
  await page.mouse.click(20, 20, { button: 'middle' });
  await page.waitForFunction(`menu.getView().bindings.fire.key.code === 'Mouse1'`);
  await page.keyboard.down('q');
  await page.evaluate(`menu.send({ type: 'menu.hide', hidden: true })`);
  await page.keyboard.up('q');
  await page.keyboard.press('e');
  expect(await page.evaluate('heard')).toEqual([
    'keydownKeyW',
    'keyupKeyW',
    'keydownKeyE',
    'keyupKeyE',
  ]);
});

test.each([
  ['click', (page, x, y) => page.mouse.click(x, y), {}],
  ['tap', (page, x, y) => page.touchscreen.tap(x, y), { hasTouch: true }],
])(
  'with blockGameInput, a double %s on Resume does not reach the game',
  async (_, press, options) => {
    const page = await start(({ features, instantScenes, blockGameInput }) => {
      document.body.innerHTML =
        '<button style="position: fixed; inset: 0; width: 100%; height: 100%">';
      window.heard = new Set();
      for (const type of ['pointerdown', 'mousedown', 'touchstart', 'click'])
        document.querySelector('button').addEventListener(type, () => window.heard.add(type));
      Object.defineProperty(Event.prototype, 'timeStamp', { get: () => window.now ?? 0 });
      return { features: [features.loading({ scenes: instantScenes }), blockGameInput()] };
    }, options);
    await play(page);
    await page.keyboard.press('Escape');
    const { x, y } = await button(page, 'Resume').boundingBox();
    await press(page, x + 9, y + 9);
    await page.locator('.mm-stage').waitFor({ state: 'detached' });
    await press(page, x + 11, y + 9);
    expect(await page.evaluate('[...heard]')).toEqual([]);
    await page.evaluate('window.now = 1000');
    await press(page, x + 9, y + 200);
    await expect.poll(() => page.evaluate('heard.has("click")')).toBe(true);
  },
);

test('on a phone, the menu fits the screen even where the game is wider', async () => {
  const viewport = { width: 375, height: 667 };
  const page = await start(
    ({ features }) => {
      document.head.innerHTML =
        '<meta name="viewport" content="width=device-width, initial-scale=1">';
      document.body.innerHTML = '<canvas width="800" height="480"></canvas>';
      return { features: [features.title('Wide')] };
    },
    { viewport, isMobile: true },
  );
  expect(await page.evaluate('innerWidth')).toBeGreaterThan(viewport.width);
  expect(await page.locator('.mm').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });
});

test("a font in css is fetched, and an @import or a theme's name is reported", async () => {
  const fetched = [];
  const before = (page) =>
    page.route('**/*.woff2', (route) => [
      fetched.push(route.request().url()),
      route.fulfill({ status: 404 }),
    ]);
  const page = await start(
    () => ({
      look: {
        theme: 'pixel',
        css: '@import "more.css";\n@font-face { font-family: Own; src: url(own.woff2) } .mm { --_font: Own }',
      },
    }),
    { before },
  );
  await expect.poll(() => fetched).toEqual([expect.stringContaining('own.woff2')]);
  expect(await page.evaluate('errors')).toEqual([
    expect.stringContaining('such as pixelTheme'),
    expect.stringContaining('ignore @import'),
  ]);
});

test('with blockGameInput, a double Enter on Resume does not reach the game', async () => {
  const page = await start(({ features, instantScenes, blockGameInput }) => {
    window.heard = [];
    document.onkeydown = ({ code }) => window.heard.push(code);
    performance.now = () => window.time ?? 0;
    return { features: [features.loading({ scenes: instantScenes }), blockGameInput()] };
  });
  await play(page);
  for (const key of ['Escape', 'Enter', 'Enter', 'w']) await page.keyboard.press(key);
  await page.evaluate('window.time = 1000');
  await page.keyboard.press('Enter');
  expect(await page.evaluate('heard')).toEqual(['KeyW', 'Enter']);
});

test('a hot reload leaves one menu, and a second menu on purpose stays', async () => {
  const withPage = (id) => `() => ({ pages: [{ id: '${id}', elements: [] }] })`;
  const page = await start(withPage('Shop'));
  await page.evaluate('window.old = menu');
  await withKit(page, startIn, withPage('Store'));
  expect([
    await page.locator('.mm').count(),
    await page.evaluate('old.actor.getSnapshot().status'),
  ]).toEqual([1, 'stopped']);
  await withKit(
    page,
    startIn,
    `(kit) => ({ platform: kit.createBrowserPlatform({ name: 'other' }) })`,
  );
  expect(await page.locator('.mm').count()).toBe(2);
});

test.each([
  ['two clicks', (page, x, y) => page.mouse.click(x, y), {}],
  ['two taps', (page, x, y) => page.touchscreen.tap(x, y), { hasTouch: true }],
])('%s on "Press any key" open one page', async (_, press, options) => {
  const page = await start(
    ({ features }) => ({
      features: [features.splash()],
      pages: [
        {
          id: 'Main',
          elements: [
            {
              type: 'button',
              name: 'Play',
              style: { position: 'fixed', inset: 0 },
              onPress: () => window.errors.push('pressed'),
            },
          ],
        },
      ],
    }),
    options,
  );
  // The clock of events stands still, so that a slow machine makes the same double press.
  await page.evaluate(
    `Object.defineProperty(Event.prototype, 'timeStamp', { get: () => window.now ?? 0 })`,
  );
  await press(page, 100, 100);
  await button(page, 'Play').waitFor();
  await press(page, 102, 100);
  expect(await page.evaluate('errors')).toEqual([]);
  await page.evaluate('window.now = 1000');
  await press(page, 100, 200);
  await expect.poll(() => page.evaluate('errors')).toEqual(['pressed']);
});

test('iOS: sound that would not resume with the tab does so at the next gesture', async () => {
  const page = await start(({ features, instantScenes, createBrowserPlatform }) => {
    const { resume } = AudioContext.prototype;
    AudioContext.prototype.resume = async function () {
      if (/^(pointerup|touchend|keydown|click)$/.test(window.event?.type)) return resume.call(this);
    };
    window.platform = createBrowserPlatform();
    return {
      platform: window.platform,
      features: [features.loading({ scenes: instantScenes }), features.sound()],
    };
  });
  const state = () => page.evaluate('platform.mixer.context.state');
  await play(page);
  await page.evaluate('window.wake = platform.mixer.suspend(), platform.mixer.context.suspend()');
  await page.evaluate('wake()');
  expect(await state()).toBe('suspended');
  await page.mouse.click(50, 50);
  await expect.poll(state).toBe('running');
});

test("a text that is too long for the session's storage is handed over in the window's name, and no other", async () => {
  const page = await open('blank');
  const taken = await withKit(page, async ({ createBrowserPlatform }) => {
    const { leave, take } = await createBrowserPlatform({ name: 'game' }).openHandover();
    leave('x'.repeat(6e6));
    const [planted, long] = [window.name, take()];
    window.name = planted;
    return [long.length, take() ?? null, window.name];
  });
  expect(taken).toEqual([6e6, null, '']);
});
