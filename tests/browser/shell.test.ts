// What only a real browser can show of the shell's features.
import { describe, expect, test } from 'vitest';
import { ANIMATED, button, click, useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser('--autoplay-policy=document-user-activation-required');

/** `choose` runs in the page, and gives the features. */
async function start(choose, options) {
  const page = await open('blank', { ...ANIMATED, ...options });
  await withKit(
    page,
    `(kit) => {
      window.errors = [];
      window.platform = kit.createBrowserPlatform();
      const features = [kit.features.settings(), ...(${choose})(kit.features)];
      window.menu = kit.createMenu({ platform, features, onError: ({ message }) => errors.push(message) });
      kit.mount(menu, document.body);
      menu.start();
    }`,
  );
  await page.locator('[data-focused]').waitFor();
  return page;
}

const stackOf = (page) => page.evaluate(() => menu.getView().stack.join());
const change = (page, key, value) =>
  page.evaluate(([key, value]) => menu.send({ type: 'settings.change', key, value }), [key, value]);

test('a tap anywhere skips a logo, and answers "press any key"', async () => {
  const page = await start(({ splash }) => [splash({ logos: [{ name: 'Studio' }] })], {
    hasTouch: true,
  });
  while ((await stackOf(page)) !== 'Main') await page.touchscreen.tap(5, 5);
  expect(await page.evaluate(() => platform.mixer.context.resume().then(() => true))).toBe(true);
});

describe('sound', () => {
  /** Puts a meter where the speakers would be. */
  const before = (page) =>
    page.addInitScript(() => {
      const { connect } = AudioNode.prototype;
      AudioNode.prototype.connect = function (target) {
        if (target instanceof AudioDestinationNode) {
          window.meter = new AnalyserNode(this.context);
          connect.call(this, meter);
        }
        return connect.call(this, target);
      };
    });
  const levelOf = (page) =>
    page.evaluate(() => {
      const samples = new Float32Array(32);
      window.meter?.getFloatTimeDomainData(samples);
      return Number(samples.at(-1).toFixed(3));
    });
  const stateOf = (page) => page.evaluate(() => platform.mixer.context.state);

  test("the game's own sounds go through the volumes, mute and a hidden tab", async () => {
    const page = await start(({ sound }) => [sound()], { before });
    await page.keyboard.press('ArrowDown');
    await page.evaluate(() => {
      for (const [bus, offset] of [
        ['music', 0.5],
        ['effects', 0.25],
      ]) {
        const source = new ConstantSourceNode(platform.mixer.context, { offset });
        source.connect(platform.mixer[bus]);
        source.start();
      }
    });
    for (const [key, value, level] of [
      ['Volume', 1, 0.75],
      ['MusicVolume', 0.5, 0.5],
      ['EffectsVolume', 0, 0.25],
      ['Volume', 0.5, 0.125],
      ['Muted', true, 0],
    ]) {
      await change(page, key, value);
      await expect.poll(() => levelOf(page)).toBe(level);
    }
    for (const [visibilityState, state] of [
      ['hidden', 'suspended'],
      ['visible', 'running'],
    ]) {
      await page.evaluate((value) => {
        Object.defineProperties(document, {
          visibilityState: { value, configurable: true },
          hidden: { value: value === 'hidden', configurable: true },
        });
        document.dispatchEvent(new Event('visibilitychange'));
      }, visibilityState);
      await expect.poll(() => stateOf(page)).toBe(state);
    }
  });

  test('music from a file loops until the scene starts, and a missing file is named', async () => {
    const wave = Buffer.alloc(44 + 1600);
    wave.write(
      'RIFF\x64\x06\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x88\x58\x01\0\x02\0\x10\0data\x40\x06\0\0',
      'latin1',
    );
    for (let at = 44; at < wave.length; at += 2) wave.writeInt16LE(0x4000, at);
    const page = await start(
      ({ loading, sound, splash }) => [
        loading({ scenes: { load: async () => ({ activate() {} }) } }),
        splash(),
        sound({ music: 'tune.wav', sounds: { confirm: 'gone.wav' } }),
      ],
      {
        async before(page) {
          await before(page);
          await page.route('**/tune.wav', (route) => route.fulfill({ body: wave }));
          await page.route('**/gone.wav', (route) => route.fulfill({ status: 404 }));
        },
      },
    );
    await page.keyboard.press('KeyX');
    await expect.poll(() => levelOf(page)).toBeCloseTo(0.5, 1);
    await page.evaluate(() => menu.send({ type: 'scene.load', scene: 1 }));
    await expect.poll(() => levelOf(page)).toBe(0);
    expect(await page.evaluate(() => errors)).toEqual([expect.stringMatching(/gone.wav.*404/)]);
  });
});

test("the fullscreen switch is true to the browser's own state", async () => {
  const page = await start(({ display }) => [display()]);
  await click(page, 'Settings');
  await page.getByRole('tab', { name: 'Display' }).click();
  const toggle = page.getByRole('switch', { name: 'Fullscreen' });
  const states = async () => [
    await toggle.isChecked(),
    await page.evaluate(() => Boolean(document.fullscreenElement)),
  ];
  await toggle.click();
  await expect.poll(states).toEqual([true, true]);
  await page.evaluate(() => document.exitFullscreen());
  await expect.poll(states).toEqual([false, false]);
});

test("the browser's Back is the menu's, and the menu's own leaves no entry behind", async () => {
  const page = await start(({ systemBack, rebinding }) => [systemBack(), rebinding()]);
  const depth = () => page.evaluate(() => history.state?.menuDepth ?? 0);
  await click(page, 'Settings', 'Controls');
  await page.evaluate(() => history.back());
  await expect.poll(() => stackOf(page)).toBe('Main,Settings');
  await click(page, 'Back');
  await expect.poll(depth).toBe(0);
  expect(await stackOf(page)).toBe('Main');
  await page.goBack();
  expect(page.url()).toBe('about:blank');
});

test('credits roll by themselves, follow the wheel, and can be skipped', async () => {
  const page = await start(({ credits }) => [
    credits(Array.from({ length: 200 }, (_, index) => `Line ${index}`)),
  ]);
  await click(page, 'Credits');
  const roll = page.locator('.mm-roll');
  await expect.poll(() => roll.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(10);
  await roll.hover();
  await page.mouse.wheel(0, 4000);
  await expect.poll(() => page.evaluate(() => menu.getView().credits.line)).toBeGreaterThan(60);
  await button(page, 'Skip').click();
  expect(await stackOf(page)).toBe('Main');
});

test('a logo that does not load shows its name, and is reported', async () => {
  const page = await start(({ splash }) => [
    splash({ logos: [{ name: 'Studio', src: 'data:,' }] }),
  ]);
  await expect.poll(() => page.evaluate(() => errors)).toEqual(['The logo "data:," did not load.']);
  await page.getByText('Studio').first().waitFor();
  expect(await page.locator('img').count()).toBe(0);
});
