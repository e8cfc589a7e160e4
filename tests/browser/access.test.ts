import axe from 'axe-core';
import { expect, test } from 'vitest';
import { button, click, pickFiles, skipTutorial, useBrowser } from '../support/browser.ts';
import { legacyBytes, pcBytes } from '../support/saves.ts';

const open = useBrowser();

test('axe finds no violation on any page or dialog of the example', async () => {
  const page = await open('', {
    before: (page) => page.addInitScript(axe.source),
  });
  const [violations, visited] = [[], new Set()];
  async function check(...path) {
    for (const name of path)
      await (name === 'Menu' ? page.getByRole('tab', { name }) : button(page, name))
        .first()
        .click();
    const found = await page.evaluate(async () => (await window.axe.run()).violations);
    violations.push(...found.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].html}`));
    visited.add(await page.evaluate(() => document.querySelector('.mm-page')?.dataset.page));
  }

  await button(page, 'Not now').waitFor();
  await check();
  for (const path of [
    ['Not now'],
    ['Exit'],
    ['OK', 'About'],
    ['Back', 'Language'],
    ['Back', 'New game'],
    ['Back', 'Settings'],
  ])
    await check(...path);
  for (const path of [
    ['Render scale 100%'],
    ['50%'],
    ['Revert', 'Controls'],
    ['Menu'],
    ['Key Enter'],
  ])
    await check(...path);
  await page.keyboard.press('Enter');
  await check('Back', 'Accessibility');
  await check('Back', 'Back', 'Walking log');
  for (const path of [['Back', 'Mods'], ['Footprints On'], ['Cancel', 'Blueprint On']])
    await check(...path);
  await check('Cancel', 'Back', 'Saves');
  await pickFiles(page, () => click(page, 'Import'), {
    'a.pc': pcBytes({ hardcore: true }),
    'b.pc': legacyBytes(),
  });
  await button(page, 'OK').waitFor();
  await check();
  for (const path of [['Edit'], ['Delete']]) await check(...path);
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await check('Deleted saves');
  await check('Back', 'Back', 'Examples');

  const { promise: released, resolve: release } = withResolvers();
  await page.route('**/Classic.pc', (route) => released.then(() => route.continue()));
  await check('Classic');
  release();
  await button(page, 'Pause').waitFor();
  await check();
  await check('Pause');

  expect(violations).toEqual([]);
  expect([...visited].filter(Boolean).sort().join(' ')).toBe(
    'About Accessibility Controls Deleted Examples FileInformation Language Loading Main Mods Mods:blueprint Mods:footprints NewGame Pause Saves Settings footprints/log',
  );
});

function withResolvers() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

test('the page has its language and direction, and page changes are announced', async () => {
  const page = await open('', { before: (page) => skipTutorial(page, { Language: 'AR' }) });
  await click(page, 'الإعدادات');
  const described = await page.evaluate(() => {
    const { lang, dir } = document.documentElement;
    return [
      lang,
      dir,
      getComputedStyle(document.querySelector('.mm-page')).direction,
      document.querySelector('[aria-live]').textContent,
    ];
  });
  expect(described).toEqual(['ar', 'rtl', 'rtl', 'الإعدادات']);
});
