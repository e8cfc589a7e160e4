import { describe, expect, test } from 'vitest';
import { focusedId, useBrowser, withKit } from '../support/browser.ts';
import { installPad, padPlayer } from '../support/devices.ts';

const open = useBrowser();
const lines = (count, prefix = 'Line') =>
  Array.from({ length: count }, (_, index) => ({ type: 'text', name: `${prefix} ${index}` }));
const named = (name) => ({ type: 'button', name });

async function start(elements) {
  const page = await open('blank', {
    before: installPad,
    viewport: { width: 640, height: 480 },
  });
  await withKit(
    page,
    ({ createMenu, createBrowserPlatform, mount }, elements) => {
      const menu = createMenu({
        platform: createBrowserPlatform(),
        pages: [{ id: 'Long', title: 'Long', elements }],
      });
      mount(menu, document.body);
      menu.start();
      menu.send({ type: 'page.show', page: 'Long' });
    },
    elements,
  );
  await page.locator('[data-focused]').waitFor();
  /** The labels that can be seen whole. */
  const inSight = () =>
    page.locator('.mm-label').evaluateAll(async (labels) => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const isSeen = (node) => {
        const { x, top, bottom } = node.getBoundingClientRect();
        return [top + 2, bottom - 2].every(
          (y) => node.getRootNode().elementFromPoint?.(x + 2, y) === node,
        );
      };
      return labels.filter(isSeen).map(({ textContent }) => textContent);
    });
  return { page, inSight };
}

describe.each([
  ['a page of text', lines(60), 'page.back'],
  ['a page of very much text', lines(150), 'page.back'],
  ['text between two buttons', [named('First'), ...lines(60), named('Last')], 'Last'],
  ['a list of texts', [{ type: 'list', name: 'List', elements: lines(120) }], 'page.back'],
  [
    'a dialog',
    [
      {
        type: 'modal',
        name: 'Terms',
        open: true,
        elements: [...lines(60), { type: 'row', elements: [named('Yes'), named('No')] }],
      },
    ],
    'Yes',
  ],
])('%s', (_, elements, lastFocus) => {
  const count = JSON.stringify(elements).match(/Line/g).length;

  test.each(['ArrowDown', 'PageDown'])('is read from end to end by %s', async (key) => {
    const { page, inSight } = await start(elements);
    const seen = new Set(await inSight());
    for (let presses = 0; !seen.has(`Line ${count - 1}`) && presses < count; presses++) {
      await page.keyboard.press(key);
      for (const label of await inSight()) seen.add(label);
    }
    expect([...seen].filter((label) => label.startsWith('Line')).length).toBe(count);
    await page.keyboard.press('End');
    expect([lastFocus, 'page.back']).toContain(await focusedId(page));
  });
});

test('End, Home, the D-pad and the right stick scroll text', async () => {
  const { page, inSight } = await start(lines(60));
  const { tap } = await padPlayer(page);
  await page.keyboard.press('End');
  expect(await inSight()).toContain('Line 59');
  await tap('up');
  expect(await inSight()).not.toContain('Line 59');
  await page.keyboard.press('Home');
  expect(await inSight()).toContain('Line 0');
  await page.evaluate(() => window.pad.tilt(3, 1));
  await expect.poll(inSight).toContain('Line 59');
});

describe('a list of 5,000 rows of any height', () => {
  const rows = Array.from({ length: 5000 }, (_, index) => ({
    ...named(`Row ${index}`),
    description: 'More\n'.repeat(index % 4) || undefined,
    style: { whiteSpace: 'pre-line' },
  }));
  const list = [{ type: 'list', name: 'List', elements: rows }];

  test('cuts no row short, and keeps the focused one in sight', async () => {
    const { page, inSight } = await start(list);
    for (const key of [
      'PageDown',
      'PageDown',
      'ArrowDown',
      'End',
      'ArrowUp',
      'ArrowUp',
      ...Array(25).fill('PageUp'),
      'Home',
    ]) {
      await page.keyboard.press(key);
      const focus = await focusedId(page);
      expect(await inSight()).toContain(focus === 'page.back' ? 'Back' : focus);
    }
    const heights = await page
      .locator('.mm-item')
      .evaluateAll((items) =>
        items.map((item) => item.scrollHeight <= item.offsetHeight && item.offsetHeight),
      );
    expect([heights.length < 60, heights.includes(false), new Set(heights).size > 2]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('skips no row when it is paged through', async () => {
    const { page, inSight } = await start(list);
    const seen = new Set(await inSight());
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('PageDown');
      for (const label of await inSight()) seen.add(label);
    }
    const numbers = [...seen].flatMap((label) => /\d+/.exec(label)?.map(Number) ?? []);
    expect([numbers.length > 60, numbers]).toEqual([true, numbers.map((_, index) => index)]);
  });
});
