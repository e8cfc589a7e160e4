import { expect, onTestFinished, test } from 'vitest';
import { button, click, useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { serve } from '../support/serve.ts';

const open = useBrowser();

test("the guide's first menu opens its pages", async () => {
  const { url, close } = await servePage('./examples/guide/first.ts');
  onTestFinished(close);
  const page = await open('', { url });
  await click(page, 'Credits');
  expect(await page.locator('[data-page="Credits"]').textContent()).toContain('Made by you');
});

test("the guide's game has its look, is won, continues after a reload, and can be inspected", async () => {
  const { url, close } = await serve('examples/guide');
  onTestFinished(close);
  const page = await open('', { url });
  await button(page, 'New game').waitFor();
  const accent = await page
    .locator('.mm')
    .evaluate((root) => getComputedStyle(root).getPropertyValue('--_accent'));
  expect(accent).toBe('#ffb347');
  await click(page, 'New game', 'Quarry: 0 of 3', 'Quarry: 1 of 3', 'Quarry: 2 of 3');
  await button(page, 'Next level').waitFor();
  // The page takes no press at first, in case the player is still clicking.
  while (await button(page, 'Next level').isVisible()) {
    await page.keyboard.press('Enter');
    await page.waitForTimeout(1000);
  }
  await click(page, 'Cave: 0 of 3');

  await page.goto(`${url}?inspect`);
  await page.getByRole('button', { name: /^Continue/ }).click();
  await button(page, 'Cave: 1 of 3').waitFor();
  expect(await page.locator('.actors').textContent()).toContain('playthrough');
});
