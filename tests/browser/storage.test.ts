import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  click,
  focusedId,
  pickFiles,
  skipTutorial,
  useBrowser,
  withKit,
} from '../support/browser.ts';
import { installPad, padPlayer } from '../support/devices.ts';
import { expectedReport } from '../support/player-files.ts';
import { pcBytes } from '../support/saves.ts';

const open = useBrowser();
const rows = (page) => page.locator('[data-variant="slot"]').allTextContents();

test('files are taken as players bring them, or refused with their cause, on IndexedDB', async () => {
  const report = await withKit(await open('blank'), (kit) =>
    kit.importPlayerFiles(kit.createBrowserPlatform()),
  );
  expect(report).toEqual(expectedReport(expect));
});

test("two tabs that import one name keep both files, follow each other, and never lose the other's change", async () => {
  const first = await open('', { before: skipTutorial });
  const second = await open('', { context: first.context() });
  const tabs = Object.entries({ One: first, Two: second });
  for (const [, page] of tabs) await click(page, 'Saves');
  await Promise.all(
    tabs.map(([roomName, page]) =>
      pickFiles(page, () => click(page, 'Import'), { 'same.pc': pcBytes({ roomName }) }),
    ),
  );
  for (const [, page] of tabs)
    await expect.poll(async () => (await rows(page)).sort()).toEqual(['One', 'Two']);

  for (const [, page] of tabs) await click(page, 'One', 'Pause');
  await click(first, 'Save');
  await first.getByText('Saved.').waitFor();
  await click(second, 'Save', 'Save as a copy');
  await click(first, 'Leave', 'Saves');
  await expect.poll(async () => (await rows(first)).sort()).toEqual(['One', 'One', 'Two']);
});

test('a full quota says so, stores nothing, and can be retried', async () => {
  const page = await open('', { before: skipTutorial });
  const devtools = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) =>
    devtools.send('Storage.overrideQuotaForOrigin', {
      origin: new URL(page.url()).origin,
      quotaSize,
    });
  await setQuota(1000);
  await click(page, 'Saves');
  await pickFiles(page, () => click(page, 'Import'), {
    'a.pc': pcBytes({}, JSON.stringify({ picture: 'A'.repeat(3_000_000) })),
  });
  await page.getByText('no storage space').waitFor();
  expect(await rows(page)).toEqual([]);
  await setQuota(2 ** 30);
  await click(page, 'Retry');
  await expect.poll(() => rows(page)).toEqual(['Garage']);
});

test('the browser is asked to keep the first save for good', async () => {
  const page = await open('', { before: skipTutorial });
  await page.evaluate(() => {
    navigator.storage.persist = async () => Object.assign(window, { asked: true });
  });
  await click(page, 'New game', 'Start');
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(true);
});

test('where storage is blocked the menu opens, works, and says that nothing will be kept', async () => {
  const block = () => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    }
  };
  const page = await open('', { before: (page) => page.addInitScript(block) });
  await click(page, 'Not now');
  await page.getByText('nothing will be kept').waitFor();
  await click(page, 'New game', 'Start');
  await expect.poll(() => button(page, 'Pause').count()).toBe(1);
});

test('10,000 saves are windowed, and stay navigable by keyboard, pad and scrolling', async () => {
  const page = await open('blank', { before: installPad });
  await withKit(
    page,
    async ({
      createMainMenu,
      createBrowserPlatform,
      createMemoryPlatform,
      mount,
      pcSave,
      pcBytes,
      instantScenes,
    }) => {
      const saves = Object.fromEntries(
        Array.from({ length: 10_000 }, (_, index) => [
          `${9999 - index}.pc`,
          pcBytes({ roomName: `Save ${9999 - index}` }, ''),
        ]),
      );
      const platform = { ...createBrowserPlatform(), saves: createMemoryPlatform({ saves }).saves };
      const menu = createMainMenu({ platform, saveFormat: pcSave(), scenes: instantScenes });
      mount(menu, document.body);
      menu.start();
      await menu.waitFor((view) => view.saves.status === 'ready');
      menu.send({ type: 'page.show', page: 'Saves' });
    },
  );
  const isInView = () =>
    page.locator('[data-focused]').evaluate((node) => {
      const { x, y, height } = node.getBoundingClientRect();
      return node.contains(node.getRootNode().elementFromPoint(x + 10, y + height / 2));
    });
  const { tap } = await padPlayer(page);
  for (let moves = 0; moves < 60; moves++) await page.keyboard.press('ArrowDown');
  expect([await focusedId(page), await isInView()]).toEqual(['load:60.pc', true]);
  for (let moves = 0; moves < 63; moves++) await page.keyboard.press('ArrowUp');
  for (const intent of ['up', 'right', 'confirm', 'back']) await tap(intent);
  await expect
    .poll(async () => [await focusedId(page), await isInView()])
    .toEqual(['edit:9998.pc', true]);
  await page.locator('.mm-list').evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await button(page, 'Save 5002').waitFor();
  expect((await rows(page)).length).toBeLessThan(60);
});

test('what version 1 left in a browser still opens', async () => {
  const frozen = JSON.parse(
    readFileSync(new URL('../fixtures/frozen/v1/browser.json', import.meta.url), 'utf8'),
  );
  const page = await open('blank');
  await page.evaluate((stored) => Object.assign(localStorage, stored), frozen.localStorage);
  await withKit(page, ({ thaw }, stored) => thaw(stored), frozen);
  await page.goto(new URL(page.url()).origin);
  await click(page, 'Spielstände', 'Gelöschte Spielstände', 'Rückgängig', 'Zurück');
  await expect.poll(async () => (await rows(page)).sort()).toEqual(['Deleted', 'Kept']);
  await click(page, 'Kept');
  await page.getByText('Münzen: 120').waitFor();
});
