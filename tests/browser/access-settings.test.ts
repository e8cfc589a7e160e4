import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { useBrowser, withKit } from '../support/browser.ts';

const open = useBrowser();

/** Runs `look` in the page at each stop of the tour, and lists all that it finds. */
async function findOnTour(theme, settings, options, look) {
  const page = await open('blank', options);
  return withKit(
    page,
    `async (kit, { theme, settings }) => {
      await kit.startThemedGame({ theme: kit[theme + 'Theme'], liveScene: true });
      for (const [key, value] of Object.entries(settings)) menu.send({ type: 'settings.change', key, value });
      await menu.waitFor(({ language }) => language.code === (settings.Language ?? 'EN'));
      const found = [];
      for (const stop of Object.keys(kit.tour)) {
        await kit.goTo(stop);
        // The view has been drawn by then. Waiting until it is painted would take far longer.
        await new Promise((resume) => setTimeout(resume));
        const host = document.body.lastElementChild;
        found.push(...(await (${look})(host.shadowRoot, host)).map((each) => stop + ': ' + each));
      }
      return found;
    }`,
    { theme, settings },
  );
}

/** Words that are split though they would fit the page, and controls that reach over its side. */
function layoutFaults(root) {
  const split = [
    ...root.querySelectorAll(
      '.mm-label, .mm-description, .mm-heading, .mm-question, .mm-option, .mm-tab',
    ),
  ].flatMap((node) => {
    const room = node.closest('.mm-page, .mm-dialog, .mm-screen').clientWidth * 0.7;
    const text = [...node.childNodes].find(({ data }) => data);
    return [...(text?.data.matchAll(/[\p{Script=Latin}\p{Script=Cyrillic}]{2,}/gu) ?? [])].flatMap(
      ({ 0: word, index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        const parts = [...range.getClientRects()];
        const isSplit = new Set(parts.map(({ top }) => top)).size > 1;
        return isSplit && parts.reduce((sum, { width }) => sum + width, 0) < room
          ? `"${word}" is split`
          : [];
      },
    );
  });
  const outside = [...root.querySelectorAll('[data-mm-id]')].filter((node) => {
    const [box, frame] = [node, node.closest('.mm-page, .mm-dialog')].map((each) =>
      each.getBoundingClientRect(),
    );
    return (
      box.left < frame.left - 1 ||
      box.right > frame.right + 1 ||
      (node.scrollWidth > node.clientWidth + 2 && node.matches('button'))
    );
  });
  return [...split, ...outside.map(({ dataset }) => `${dataset.mmId} is cut off`)];
}

describe.each(['classic', 'bubble', 'pixel'])('the %s theme', (theme) => {
  test('has a contrast of 7 to 1 on every page, where the system asks for that', async () => {
    const options = {
      contrast: 'more',
      reducedMotion: 'reduce',
      before: (page) => page.addInitScript(axe.source),
    };
    const found = await findOnTour(theme, {}, options, async (_, host) => {
      const { violations } = await window.axe.run(host, {
        runOnly: ['color-contrast-enhanced', 'color-contrast'],
      });
      return violations.flatMap(({ nodes }) => nodes.map(({ html }) => html));
    });
    expect(found).toEqual([]);
  });

  test.each([
    [true, 'no-preference'],
    [false, 'reduce'],
  ])(
    "moves or not as the setting says (%s), whatever the system's is",
    async (ReducedMotion, reducedMotion) => {
      const moving = await findOnTour(theme, { ReducedMotion }, { reducedMotion }, (root) =>
        root.getAnimations().map(({ id }) => id),
      );
      expect(moving.length === 0).toBe(ReducedMotion);
    },
  );

  test.each([
    ['FR', 1, 360, 640],
    ['RU', 1, 360, 640],
    ['DE', 2, 360, 640],
    ['RU', 2, 640, 360],
  ])(
    'keeps words and controls whole in %s, with text times %d, at %d by %d',
    async (Language, TextScale, width, height) => {
      const options = { viewport: { width, height }, reducedMotion: 'reduce' };
      expect(await findOnTour(theme, { Language, TextScale }, options, layoutFaults)).toEqual([]);
    },
  );

  test("draws every page's words at the chosen size", async () => {
    const sizes = (root) =>
      [...root.querySelectorAll('.mm-page :is(.mm-setting, .mm-button) .mm-label')]
        .slice(-1)
        .map((node) => Number.parseFloat(getComputedStyle(node).fontSize));
    const sizesAt = async (TextScale) =>
      (
        await findOnTour(theme, { TextScale }, { viewport: { width: 1920, height: 1080 } }, sizes)
      ).map((each) => Number(each.split(' ')[1]));
    const [small, usual, large] = [await sizesAt(0.75), await sizesAt(1), await sizesAt(2)];
    expect(usual.length).toBeGreaterThan(20);
    expect([small.length, large.length]).toEqual([usual.length, usual.length]);
    expect(
      usual.filter(
        (size, index) => size < 18 || small[index] > size * 0.76 || large[index] < size * 1.65,
      ),
    ).toEqual([]);
  });
});

test('every control on a page has a name of its own', async () => {
  const twice = await findOnTour(
    'classic',
    {},
    { before: (page) => page.addInitScript(axe.source) },
    (root) => {
      window.axe.setup(document);
      const front = [...root.querySelectorAll('.mm-page, .mm-dialog')].at(-1);
      const names = [...(front?.querySelectorAll('button, [data-mm-id]') ?? [])].map((node) =>
        window.axe.commons.text.accessibleText(node),
      );
      window.axe.teardown();
      return names.filter((name, index) => !name || names.indexOf(name) < index);
    },
  );
  expect(twice).toEqual([]);
});

test('in forced colours, a slider, a switch and the chosen tab still show their states', async () => {
  const page = await open('blank', { forcedColors: 'active', reducedMotion: 'reduce' });
  await withKit(page, async ({ startThemedGame, goTo }) => {
    await startThemedGame({});
    for (const stop of ['PressAnyKey', 'Main', 'Settings', 'sound']) await goTo(stop);
    menu.send({ type: 'element.focus', id: 'page.back' });
  });
  async function changes(selector, event) {
    const before = await page.locator(selector).first().screenshot();
    await page.evaluate(
      (event) => [event, { type: 'element.focus', id: 'page.back' }].forEach(menu.send),
      event,
    );
    return !before.equals(await page.locator(selector).first().screenshot());
  }
  expect([
    await changes('.mm-range', { type: 'settings.change', key: 'Volume', value: 0.5 }),
    await changes('.mm-switch', { type: 'settings.change', key: 'Muted', value: true }),
    await changes('.mm-tab', {
      type: 'element.change',
      id: 'settings.tabs',
      value: 'settings.game',
    }),
  ]).toEqual([true, true, true]);
});
