import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import {
  ANIMATED,
  button,
  click,
  focusedId,
  skipTutorial,
  useBrowser,
  withKit,
} from '../support/browser.ts';
import { projectRoot } from '../support/serve.ts';

const open = useBrowser();
const THEMES = ['classic', 'bubble', 'pixel'];
const SMALL = { viewport: { width: 640, height: 360 } };

async function startAtLogo(name, options, look = {}, menuOptions = {}) {
  const page = await open('blank', options);
  await withKit(
    page,
    (kit, { name, look, menuOptions }) =>
      kit.startThemedGame({ theme: kit[`${name}Theme`], ...look }, menuOptions),
    { name, look, menuOptions },
  );
  return page;
}

async function start(...args) {
  const page = await startAtLogo(...args);
  await click(page, 'Skip', 'Press any key or tap');
  await button(page, 'Saves').waitFor();
  return page;
}

const styleOf = (locator, property) =>
  locator.evaluate((node, name) => getComputedStyle(node)[name], property);

/** The controls that are not wholly inside the page's body, and inside these edges, without scrolling. */
const outside = (page, edges) =>
  page.locator('[data-mm-id]').evaluateAll(
    (controls, [left, right] = [0, 0]) =>
      controls.flatMap((control) => {
        const [box, body] = [control, control.closest('.mm-page')].map((node) =>
          node.getBoundingClientRect(),
        );
        const isInside =
          box.left >= left &&
          box.right <= innerWidth - right &&
          box.bottom <= Math.min(innerHeight, body.bottom + 1) &&
          box.top >= 0;
        return isInside ? [] : control.dataset.mmId;
      }),
    edges,
  );

describe.each(THEMES)('the %s theme', (name) => {
  test('passes axe on every page', async () => {
    const page = await startAtLogo(name, {
      before: (page) => page.addInitScript(axe.source),
    });
    const violations = await withKit(page, (kit) => kit.violationsOn(kit.tour, kit.goTo));
    expect(violations).toEqual([]);
  });

  test('shows a long main page whole at 640 by 360', async () => {
    const page = await start(name, SMALL);
    expect([await page.locator('[data-mm-id]').count(), await outside(page)]).toEqual([11, []]);
  });

  test('works under a strict content security policy, built in or linked', async () => {
    async function before(page) {
      await page.route('**/blank', async (route) => {
        const headers = {
          'content-type': 'text/html',
          'content-security-policy': "default-src 'self'",
        };
        await route.fulfill({ headers, body: '<!doctype html><body>' });
      });
      await page.route('**/themes/**', (route) => {
        const file = new URL(route.request().url()).pathname.replace('/themes', 'ui/theme');
        return route.fulfill({
          contentType: 'text/css',
          body: readFileSync(join(projectRoot, file)),
        });
      });
    }
    const colourIn = (page) => styleOf(button(page, 'Saves'), 'color');
    const builtIn = await colourIn(await start(name, { before }));
    const linked = await start('none', { before }, { stylesheet: `/themes/${name}.css` });
    await expect.poll(() => colourIn(linked)).toBe(builtIn);
    expect(builtIn).not.toBe('rgb(0, 0, 0)');
  });

  test("gives way to the game's own rules, however plain", async () => {
    const page = await start(name, ANIMATED, { css: '.mm-button { background: rgb(1, 2, 3) }' });
    expect(await styleOf(page.locator('[data-focused]'), 'backgroundColor')).toBe('rgb(1, 2, 3)');
  });
});

test("in the page itself, the game's class rules win too", async () => {
  const page = await open('', { before: skipTutorial });
  await page.addStyleTag({ content: '.mm-button { background: rgb(1, 2, 3) }' });
  expect(await styleOf(page.locator('[data-focused]'), 'backgroundColor')).toBe('rgb(1, 2, 3)');
});

test("the example's main page is whole at 640 by 360, and keeps clear of a notch", async () => {
  const page = await open('', { before: skipTutorial, ...SMALL });
  await button(page, 'Mods').waitFor();
  expect(await outside(page)).toEqual([]);
  const reached = [];
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) {
    await page.keyboard.press(key);
    reached.push(await focusedId(page));
  }
  expect(reached).toEqual(['Saves', 'Settings', 'Settings', 'Saves']);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 59, right: 59 } });
  await expect.poll(() => outside(page, [59, 59])).toEqual([]);
});

test('a logo stands for the title, and a live scene shows through', async () => {
  const logo = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"/>';
  const page = await start(
    'classic',
    {},
    { liveScene: true },
    { title: { text: 'Star Miner', logo } },
  );
  expect(await page.getByRole('heading', { name: 'Star Miner' }).getByRole('img').count()).toBe(1);
  const stage = page.locator('.mm-stage');
  expect([
    await styleOf(stage, 'backgroundImage'),
    await styleOf(stage, 'backgroundColor'),
  ]).toEqual(['none', expect.stringContaining('0.72')]);
});
