// What other devices and shells are documented to do, played in Chromium.
import { expect, test } from 'vitest';
import { button, click, skipTutorial, useBrowser, withKit } from '../support/browser.ts';
import { englishStrings } from '../support/english.ts';
import { pcBytes } from '../support/saves.ts';

const open = useBrowser();

/** Has `indexedDB.open` fail for as long as `window.failures` lasts. */
function failOpens(failures) {
  const realOpen = indexedDB.open.bind(indexedDB);
  window.failures = failures;
  indexedDB.open = (...args) => {
    if (window.failures-- <= 0) return realOpen(...args);
    const request = { error: new DOMException('Connection lost', 'UnknownError') };
    setTimeout(() => request.onerror());
    return request;
  };
}

async function reloadWithSave(failures) {
  const page = await open('', { before: skipTutorial });
  await click(page, 'New game');
  await page.getByRole('textbox').fill('Mine');
  await click(page, 'Start', 'Pause');
  await page.addInitScript(failOpens, failures);
  await page.reload();
  await click(page, 'Saves');
  return page;
}

test('iOS: a database that opens on the next try shows its saves', async () => {
  const page = await reloadWithSave(1);
  await expect.poll(() => button(page, 'Mine').count()).toBeGreaterThan(0);
});

test('iOS: one that goes on failing is no empty list, and Retry finds the saves', async () => {
  const page = await reloadWithSave(1000);
  await button(page, 'Retry').waitFor();
  expect(await page.getByText(englishStrings['saves.empty']).count()).toBe(0);
  await page.evaluate('window.failures = 0');
  await click(page, 'Retry');
  await expect.poll(() => button(page, 'Mine').count()).toBeGreaterThan(0);
});

test.each([
  ['an iPad', 5, ''],
  ['a Mac', 0, '.pc'],
])('the picker of %s is asked for the right files', async (_, touchPoints, accept) => {
  const page = await open('', {
    userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15',
    before: skipTutorial,
  });
  await page.evaluate(
    (value) => void Object.defineProperty(navigator, 'maxTouchPoints', { value }),
    touchPoints,
  );
  await click(page, 'Saves');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click(page, 'Import')]);
  expect(await chooser.element().evaluate((input) => input.accept)).toBe(accept);
});

test('Tauri: an example is judged by its bytes, though it is served as HTML', async () => {
  const page = await open('blank');
  const bodies = { 'Good.pc': Buffer.from(pcBytes()), 'Missing.pc': '<!DOCTYPE html><html>' };
  for (const [file, body] of Object.entries(bodies))
    await page.route(`**/${file}`, (route) => route.fulfill({ contentType: 'text/html', body }));
  const outcomes = await withKit(page, ({ createBrowserPlatform }) =>
    Promise.all(
      ['Good.pc', 'Missing.pc'].map((file) =>
        createBrowserPlatform()
          .readExample(file)
          .then(
            ({ size }) => size,
            ({ code }) => code,
          ),
      ),
    ),
  );
  expect(outcomes).toEqual([pcBytes().length, 'not-found']);
});
