import { expect, test } from 'vitest';
import {
  ANIMATED,
  button,
  click,
  focusedId,
  pickFiles,
  skipTutorial,
  useBrowser,
  withKit,
} from '../support/browser.ts';
import { installPad, keyboardPlayer, padPlayer } from '../support/devices.ts';
import { pcBytes, unmasked } from '../support/saves.ts';

const open = useBrowser();

test.each([
  ['the keyboard', keyboardPlayer, (page) => page.keyboard.type(' x'), 'Garage x'],
  [
    'a pad',
    padPlayer,
    (_, { choose, tap }) => tap('confirm').then(() => choose('picker/key q', 'picker/done')),
    'Garageq',
  ],
])('the whole journey can be made with %s alone', async (_, createPlayer, type, renamed) => {
  const page = await open('', { before: installPad });
  const player = await createPlayer(page);
  const { choose, reach, tap } = player;
  await choose('tutorialPrompt/tutorial.dismiss', 'Saves');
  await pickFiles(page, () => choose('Import'), { 'a.pc': pcBytes() });
  await choose('import.dismiss', 'load:a.pc');
  await page.getByText('Items: 2').waitFor();

  await tap('pause');
  await choose('Settings');
  await tap('left');
  await choose('TargetFps', 'picker/0', 'trial/trial.keep');
  await tap('back');
  expect(await focusedId(page)).toBe('Settings');
  await choose('Save');
  await page.getByText('Saved.').waitFor();
  await choose('Leave', 'Saves', 'edit:a.pc');

  await reach('name');
  if (createPlayer === keyboardPlayer) await page.keyboard.press('End');
  await type(page, player);
  await choose('Rename');
  await page.getByText('Renamed.').waitFor();
  await Promise.all([page.waitForEvent('download'), choose('Export')]);
  await choose('Delete', 'Delete.yes', 'deleted.undo');
  await button(page, renamed).waitFor();
  await tap('back');
  await choose('Language', 'Language/1');
  await expect
    .poll(() => page.evaluate(() => JSON.parse(localStorage['pc-simulator.preferences'])))
    .toMatchObject({ Volume: 0.95, TargetFps: 30, Language: 'DE' });
});

test('drift neither navigates nor is bound, and pads can come and go', async () => {
  const page = await open('', {
    before: (page) => Promise.all([installPad(page), skipTutorial(page)]),
  });
  const { choose, tap } = await padPlayer(page);
  await page.evaluate(() => window.pad.tilt(1, 0.45));
  expect(await focusedId(page)).toBe('NewGame');
  await page.evaluate(() => window.pad.plug(false).then(() => window.pad.plug(true)));
  await choose('Settings', 'Controls', 'forward.pad');
  await page.evaluate(() => window.pad.tilt(2, -0.45));
  expect(await page.getByRole('dialog').count()).toBe(1);
  await page.evaluate(() => window.pad.tilt(2, -0.9));
  await tap('down');
  expect(await page.locator('[data-mm-id="forward.pad"]').textContent()).toBe('Pad RS←');
  expect(await page.locator('.mm-hints').textContent()).toMatch(/^A Select/);
});

test('a key rebound on AZERTY shows its label after a reload, and moves the player', async () => {
  const page = await open('', {
    async before(page) {
      await skipTutorial(page);
      await page.addInitScript(() =>
        Object.defineProperty(navigator, 'keyboard', { value: undefined }),
      );
    },
  });
  await click(page, 'Settings', 'Controls', 'Key D');
  await page.evaluate(() =>
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { code: 'KeyQ', key: 'a', bubbles: true }),
    ),
  );
  await page.reload();
  await click(page, 'Settings', 'Controls');
  expect(await page.locator('[data-mm-id="right.key"]').textContent()).toBe('Key A');

  await click(page, 'Back', 'Back', 'New game', 'Start');
  await button(page, 'Pause').waitFor();
  await page.keyboard.down('KeyQ');
  await page.getByText(/00:00:0[1-9]/).waitFor();
  await page.keyboard.up('KeyQ');
  await click(page, 'Pause', 'Save');
  await page.getByText('Saved.').waitFor();
  const bytes = await withKit(page, async ({ createBrowserPlatform, dump }) => [
    ...(await dump(createBrowserPlatform({ name: 'pc-simulator' }).saves))['saves/My game.pc'],
  ]);
  const { x, z } = JSON.parse(unmasked(Uint8Array.from(bytes)).split('\n')[1]).playerData;
  expect([x > 0, z]).toEqual([true, 0]);
});

async function openGame() {
  const page = await open('blank');
  await withKit(page, async ({ createMainMenu, createBrowserPlatform, mount, instantScenes }) => {
    window.heard = [];
    for (const type of ['keydown', 'keyup'])
      addEventListener(type, ({ code }) => window.heard.push(`${type} ${code}`));
    window.menu = createMainMenu({
      platform: createBrowserPlatform(),
      scenes: instantScenes,
      delays: { hold: 0 },
    });
    mount(window.menu, document.body);
    window.menu.start();
    window.menu.send({ type: 'scene.load', scene: 1 });
    await window.menu.waitFor(({ hidden }) => hidden);
  });
  return page;
}

test('the presses that pause and resume never reach the game, and the others do', async () => {
  const page = await openGame();
  for (const key of ['ArrowDown', 'Escape', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
  await page.keyboard.down('Enter');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => window.heard)).toEqual([
    'keydown ArrowDown',
    'keyup ArrowDown',
    'keydown Enter',
    'keyup Enter',
  ]);
});

test('losing pointer lock pauses once, even where the Escape that ended it follows', async () => {
  const page = await openGame();
  await page.evaluate(() => document.body.requestPointerLock());
  const isHidden = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('pointerlockchange', ({ timeStamp }) => {
          if (document.pointerLockElement) return;
          const key = new KeyboardEvent('keydown', {
            code: 'Escape',
            key: 'Escape',
            bubbles: true,
          });
          // A real key carries the time of its press, however long the pause menu takes to draw.
          Object.defineProperty(key, 'timeStamp', { value: timeStamp + 50 });
          document.body.dispatchEvent(key);
          resolve(window.menu.getView().hidden);
        });
        document.exitPointerLock();
      }),
  );
  expect(isHidden).toBe(false);
});

test("typing in the host page's own field is not navigation", async () => {
  const page = await openGame();
  await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus());
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => window.menu.getView().hidden)).toBe(true);
});

test('a double click opens a page once, whatever then lies under the pointer', async () => {
  const page = await open('blank', ANIMATED);
  await withKit(page, ({ createMainMenu, createBrowserPlatform, mount, instantScenes, link }) => {
    const style = { position: 'fixed', inset: '0' };
    const pages = [
      ['Main', 'A'],
      ['A', 'B'],
      ['B', 'A'],
    ].map(([id, next]) => ({ id, elements: [link(next, next, { style })] }));
    window.menu = createMainMenu({
      platform: createBrowserPlatform(),
      scenes: instantScenes,
      pages,
    });
    mount(window.menu, document.body, { css: '.mm .mm-page { animation: none }' });
    window.menu.start();
  });
  await button(page, 'A').dblclick();
  expect(await page.evaluate(() => window.menu.getView().stack)).toEqual(['Main', 'A']);
});

test('a long page keeps the focus in view, and Back brings it there again', async () => {
  const page = await open('blank');
  await withKit(page, ({ createMainMenu, createBrowserPlatform, mount, instantScenes, link }) => {
    const elements = Array.from({ length: 200 }, (_, index) =>
      link('About', `Row ${index}`, { id: `row ${index}` }),
    );
    const menu = createMainMenu({
      platform: createBrowserPlatform(),
      scenes: instantScenes,
      pages: [{ id: 'Long', title: 'Long', elements }],
    });
    mount(menu, document.body);
    menu.start();
    menu.send({ type: 'page.show', page: 'Long' });
  });
  const isInView = () =>
    page.locator('[data-focused]').evaluate((node) => {
      const { x, top, bottom } = node.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) =>
        node.contains(node.getRootNode().elementFromPoint(x + 20, y)),
      );
    });
  await page.locator('[data-focused]').waitFor();
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await expect.poll(isInView).toBe(true);
  for (const key of ['Enter', 'Escape']) await page.keyboard.press(key);
  expect(await focusedId(page)).toBe('row 198');
  await expect.poll(isInView).toBe(true);
});

test('Tab stays inside a modal', async () => {
  const page = await open();
  await page.locator('[data-focused]').waitFor();
  const visited = [];
  for (const key of ['Tab', 'Tab', 'Shift+Tab'])
    visited.push(await page.keyboard.press(key).then(() => focusedId(page)));
  expect(visited.map((id) => id.split('.')[1])).toEqual(['dismiss', 'accept', 'dismiss']);
});

test('touch opens pages, and puts the hints away', async () => {
  const page = await open('', {
    before: skipTutorial,
    hasTouch: true,
    viewport: { width: 360, height: 640 },
  });
  for (const name of ['New game', 'Next']) await button(page, name).first().tap();
  expect([
    await page.getByRole('slider', { name: 'Room' }).textContent(),
    await page.locator('.mm-hints').textContent(),
  ]).toEqual(['Large', '']);
});
