import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findChromium, launch } from './chromium.ts';
import { useExample } from './example-site.ts';
import { once } from './once.ts';

/** Each frame of an animation is drawn in software, which costs more than most tests do. */
const USUAL = { viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce' };
/** For a test in which motion may matter. */
export const ANIMATED = { reducedMotion: 'no-preference' };

export async function launchInTurn(...args) {
  // Two workers must not unpack the packaged browser at the same time.
  await once('chromium', findChromium);
  return launch(...args);
}

/**
 * One browser for a test file. `open` gives a page with storage of its own. A concurrent test
 * passes its own `onTestFinished` as `onFinished`.
 */
export function useBrowser(...args) {
  const exampleUrl = useExample();
  let browser;
  beforeAll(async () => {
    browser = await launchInTurn(...args);
  });
  afterAll(() => browser?.close());

  return async function open(
    path = '',
    { before, url, context, onFinished = onTestFinished, expectedErrors = /404/, ...options } = {},
  ) {
    const owner = context ?? (await browser.newContext({ ...USUAL, ...options }));
    const page = await owner.newPage();
    const errors = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => errors.push(error));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !expectedErrors.test(message.text()) &&
        errors.push(message.text()),
    );
    onFinished(async () => {
      await (context ? page : owner).close();
      expect(errors).toEqual([]);
    });
    await before?.(page);
    await page.goto((url ?? (await exampleUrl())) + path);
    return page;
  };
}

/** Runs `use` in the page, with the exports of `tests/browser/kit.ts` as its first argument. */
export const withKit = (page, use, argument) =>
  page.evaluate(`import('/kit.js').then((kit) => (${use})(kit, ${JSON.stringify(argument)}))`);

/** Starts the example as for a player who has done the tutorial. */
export const skipTutorial = (page, preferences = {}) =>
  page.addInitScript((values) => {
    localStorage['pc-simulator.preferences'] ??= JSON.stringify({ TutorialVersion: 1, ...values });
  }, preferences);

/** By the words that show. What it is for may follow them, after a comma. */
export const button = (page, name) =>
  page.getByRole('button', { name: new RegExp(`^${name.replace(/[^\p{L}\d ]/gu, '\\$&')}(,|$)`) });

export async function click(page, ...names) {
  for (const name of names) await button(page, name).first().click();
}

export const focusedId = (page) => page.locator('[data-mm-id]:focus').getAttribute('data-mm-id');

export async function pickFiles(page, open, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, bytes]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(bytes),
    })),
  );
}
