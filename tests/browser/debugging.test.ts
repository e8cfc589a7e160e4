// From a failing test to the inspector, and back to a test.
import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { exploreMenu } from 'menu-machines/testing';
import { expect, onTestFinished, test } from 'vitest';
import { button, click, pickFiles, useBrowser, withKit } from '../support/browser.ts';
import { menuOptions } from '../support/piggy-bank.ts';
import { projectRoot } from '../support/serve.ts';

const open = useBrowser();

async function inspect(hasBug) {
  const page = await open('blank', { viewport: { width: 1600, height: 900 } });
  await withKit(
    page,
    (kit, hasBug) => {
      window.menu = kit.createMainMenu({
        ...kit.bankOptions(hasBug),
        platform: kit.createBrowserPlatform(),
        scenes: kit.instantScenes,
      });
      kit.mount(menu, document.body);
      kit.attachInspector(menu);
      menu.start();
    },
    hasBug,
  );
  await button(page, 'Bank').waitFor();
  return page;
}

const openFile = (page, text) =>
  pickFiles(page, () => click(page, 'Open…'), { 'problem.json': text });
const lastEventOf = (page, filter) =>
  page
    .getByLabel('Filter events')
    .fill(filter)
    .then(() => page.locator('.timeline li').first().textContent());

test("a problem's path is stepped through beside the menu, to the guard that refuses", async () => {
  const { problems } = await exploreMenu(menuOptions(true));
  const page = await inspect(true);
  await openFile(page, JSON.stringify(problems));
  await page.getByText('"Buy" on "Bank" does nothing').waitFor();
  await click(page, 'To the end');
  await page.getByText(/Step (\d) of \1: press "Spend 1"$/).waitFor();
  expect(await lastEventOf(page, 'bank.buy')).toMatch(
    /from "Buy" on Bankignored: the guard canPay was false/,
  );

  await click(page, 'Previous', 'Previous');
  await page.locator('[data-page="Main"]').waitFor();
  await click(page, 'Back to the game', 'Bank');
  await button(page, 'Spend 1').waitFor();
});

test('with that guard mended, the explorer finds no problem', async () => {
  expect((await exploreMenu(menuOptions(false))).problems).toEqual([]);
});

test('a replay stores nothing, and a file that is no recording is named', async () => {
  const page = await inspect(false);
  await openFile(page, '{ "kind": ');
  await page.getByText('The recording is not JSON').waitFor();
  const steps = [{ type: 'event', event: { type: 'settings.change', key: 'Volume', value: 0 } }];
  await openFile(
    page,
    JSON.stringify({
      format: 'menu-machines-recording',
      version: 1,
      locales: [],
      ports: [],
      steps,
    }),
  );
  await click(page, 'Next');
  await expect.poll(() => page.evaluate(() => menu.getView().settings.Volume)).toBe(0);
  await click(page, 'Back to the game', 'Bank');
  expect(await page.evaluate(() => [menu.getView().settings.Volume, localStorage.length])).toEqual([
    1, 0,
  ]);
});

test("it opens on the game's feature, readable and folded, and says where events come from", async () => {
  const page = await inspect(false);
  expect(await page.locator('.actors button').first().textContent()).toBe('bankopen');
  expect(await page.locator('svg .name').allTextContents()).toEqual(['bank', '▸ open', 'empty …']);
  await click(page, 'Bank', 'Spend 1', 'Spend 0');
  await expect.poll(() => lastEventOf(page, 'bank.buy')).toContain('ignored: no transition in sad');
  expect(await lastEventOf(page, 'pages stack.changed')).toContain('from navigation, on page.show');

  await page.locator('.actors button', { hasText: /^loading/ }).click();
  await page.evaluate(() => menu.send({ type: 'scene.load', scene: 1 }));
  const name = page.locator('[data-state="loading.active"].active > .name');
  const [box, frame] = [await name.boundingBox(), await page.locator('svg').boundingBox()];
  expect([
    box.height > 13,
    box.x > frame.x,
    box.x < frame.x + frame.width,
    box.y > frame.y,
    box.y < frame.y + frame.height,
  ]).not.toContain(false);
});

test('what was just done is saved as a test, which passes, and fails once the feature is broken', async () => {
  const page = await inspect(false);
  await click(page, 'Bank', 'Spend 1');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click(page, 'Save as a test'),
  ]);
  const folder = join(projectRoot, 'tests', `.saved-${process.pid}`);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  await download.saveAs(join(folder, download.suggestedFilename()));

  function run(options) {
    writeFileSync(
      join(folder, 'menu-options.ts'),
      `import * as bank from '../support/piggy-bank.ts'; export const menuOptions = ${options};`,
    );
    const vitest = [
      join(projectRoot, 'node_modules/vitest/vitest.mjs'),
      'run',
      '--config',
      'vite.config.ts',
      '--dir',
      folder,
    ];
    return promisify(execFile)(process.execPath, vitest, { cwd: projectRoot }).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) => stdout + stderr,
    );
  }
  expect([await run('bank.menuOptions(false)'), await run('bank.menuOptions(true)')]).toEqual([
    expect.stringContaining('1 passed'),
    expect.stringContaining('1 failed'),
  ]);
  // An error explains more than the differences that follow from it.
  const typo = "{ type: 'button', id: 'Buy', name: 'Spend', send: { type: 'bank.by' } }";
  const pages = `[{ id: 'Bank', elements: [${typo}] }]`;
  expect(await run(`{ ...bank.menuOptions(), pages: ${pages} }`)).toMatch(/no event .*bank\.by/);
});
