// The old-style game with its menu, as it ships: from a folder, and in a portal's frame.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { button, click, useBrowser } from '../support/browser.ts';
import { scriptSite, serveUnderPath } from '../support/script-site.ts';
import { projectRoot } from '../support/serve.ts';

const open = useBrowser();
const GAME = 'examples/old-style/';
const linesOf = (file) =>
  readFileSync(join(projectRoot, GAME, file), 'utf8')
    .trimEnd()
    .split('\n');

const seeJar = (game, count) => game.getByText(`In the jar: ${count}`).waitFor();
const isPlaying = (game) =>
  game.waitForFunction('typeof menu === "object" && menu.getView().hidden');

/** Does something that reloads the game's page, and waits for the new page. */
async function throughReload(game, act) {
  await game.evaluate('window.isOldPage = true');
  await act();
  await game.waitForFunction(
    '!window.isOldPage && typeof menu === "object" && menu.getView().ready',
  );
}

async function catchOne(page, game) {
  const { net, firefly } = await game.evaluate('state');
  for (let step = 0; step < Math.abs(firefly - net); step++)
    await page.keyboard.press(firefly > net ? 'ArrowRight' : 'ArrowLeft');
  await page.keyboard.press('Space');
}

test("the menu takes 25 lines at most, and changes none of the game's", () => {
  const [before, after] = [linesOf('index.html'), linesOf('with-menu.html')];
  expect(after.filter((line) => before.includes(line))).toEqual(before);
  expect(after.length - before.length + linesOf('menu.js').length).toBeLessThanOrEqual(25);
});

test('from a folder, the old save is taken over, and Leave and New game reload and lose nothing', async () => {
  const url = pathToFileURL(join(await scriptSite(), GAME)).href;
  const page = await open('index.html', { url });
  await catchOne(page, page);
  await page.waitForFunction('JSON.parse(localStorage.fireflies ?? "{}").caught === 1');

  await page.goto(`${url}with-menu.html`);
  await page.getByRole('button', { name: /^Continue/ }).click();
  await isPlaying(page);
  await seeJar(page, 1);
  await catchOne(page, page);

  await page.keyboard.press('Escape');
  await page.keyboard.press('p');
  expect(await page.evaluate('paused')).toBe(true);
  await throughReload(page, () => click(page, 'Leave'));
  expect(await page.evaluate('state')).toBe(null);
  await click(page, 'New game');
  await isPlaying(page);
  await seeJar(page, 0);

  // The game's own key is back after the clearing, and must not be taken for an old save.
  await page.evaluate('localStorage.clear(); tick()');
  await throughReload(page, () =>
    page.evaluate(`menu.send({ type: 'save.continue', file: 'fireflies.json' })`),
  );
  await isPlaying(page);
  await seeJar(page, 2);
  expect(await page.evaluate('menu.getView().saves.slots.length')).toBe(2);
});

test.each([
  ['a frame', ''],
  ['a sandboxed frame, which has no storage', 'sandbox="allow-scripts"'],
])('in %s on a scrolled page of another origin, the host stays as it is', async (_, attributes) => {
  const site = await scriptSite();
  const src = `${await serveUnderPath(site)}games/42/${GAME}with-menu.html`;
  const host = await serveUnderPath(site, {
    '/host.html': `<!doctype html><link rel="icon" href="data:,"><input autofocus>
      <div style="height: 1500px"></div>
      <iframe ${attributes} src="${src}" width="640" height="360"></iframe>
      <div style="height: 1500px"></div>`,
  });
  const page = await open('host.html', { url: host });
  const game = page.frames()[1];
  const hostState = () => page.evaluate('[scrollY, document.activeElement.tagName]');
  await button(game, 'New game').waitFor();
  expect(await hostState()).toEqual([0, 'INPUT']);

  // The frame's last rows are out of sight, where a control that takes the focus would scroll to.
  await page.evaluate('scrollTo(0, 1080)');
  await click(game, 'New game');
  const scrolled = await hostState();
  await isPlaying(game);
  await catchOne(page, game);
  await seeJar(game, 1);
  for (const key of ['Escape', 'ArrowUp', 'End']) await page.keyboard.press(key);
  await game.locator('[data-mm-id=Leave]:focus').waitFor();
  expect(await hostState()).toEqual(scrolled);

  await throughReload(game, () => page.keyboard.press('Enter'));
  await page.keyboard.press('Enter');
  await isPlaying(game);
  await seeJar(game, 1);
  expect(await hostState()).toEqual(scrolled);
});
