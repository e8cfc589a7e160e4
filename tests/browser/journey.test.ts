import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import {
  ANIMATED,
  button,
  click,
  pickFiles,
  skipTutorial,
  useBrowser,
  withKit,
} from '../support/browser.ts';
import { bodyOf, legacyBytes, pcBytes } from '../support/saves.ts';
import { buildExample, serve } from '../support/serve.ts';

const open = useBrowser();
const files = {
  'Small.pc': pcBytes({ roomName: 'Small', sign: 'Ada' }),
  'Big.pc': pcBytes({ roomName: 'Big', room: 3, sign: 'Ada' }, JSON.stringify(bodyOf(48))),
  'Old.pc': legacyBytes(),
};

test('a new player imports, plays, renames, reloads and exports', async () => {
  const page = await open('', ANIMATED);
  await click(page, 'Not now', 'Saves');
  await pickFiles(page, () => click(page, 'Import'), files);
  await page
    .getByRole('alert')
    .getByText(/1\.6\.0.*1\.7\.0/)
    .waitFor();
  expect(await page.getByRole('listitem').allTextContents()).toEqual(
    ['Big', 'Small'].map((name) => expect.stringMatching(`^${name}1 hr 2 min · .+Edit$`)),
  );

  await page.evaluate(() => {
    window.labels = new Set();
    const note = () => window.labels.add(document.querySelector('.mm-progress')?.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await click(page, 'Big');
  await page.getByText(/Scene 6.*Items: 48/).waitFor();
  const percents = (await page.evaluate(() => [...window.labels]))
    .filter(Boolean)
    .map((label) => Number(/\[(\d+)%\]/.exec(label)[1]));
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
  expect([percents.length > 3, percents.at(-1)]).toEqual([true, 100]);

  await click(page, 'Pause', 'Leave', 'Saves', 'Edit');
  await page.getByLabel('Name').fill('Renamed');
  await click(page, 'Rename', 'Back', 'Back', 'Settings');
  await page.getByRole('slider', { name: 'Volume' }).fill('0.4');
  await click(page, 'Language', 'Deutsch');
  await button(page, 'Zurück').waitFor();

  await page.reload();
  await click(page, 'Nicht jetzt', 'Einstellungen');
  expect(await page.getByRole('slider', { name: 'Lautstärke' }).inputValue()).toBe('0.4');
  await click(page, 'Zurück', 'Spielstände');
  await button(page, 'Renamed').waitFor();
  await button(page, 'Bearbeiten').last().click();
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Exportieren')]);
  expect(download.suggestedFilename()).toBe('Small.pc');
  expect(new Uint8Array(readFileSync(await download.path()))).toEqual(files['Small.pc']);
});

test('a new game counts its playing time, and saves it', async () => {
  const page = await open('', { before: skipTutorial });
  await click(page, 'New game', 'Start');
  await page.getByText(/Coins: 2000 · 00:00:0[1-9]/).waitFor();
  await click(page, 'Pause', 'Save');
  await page.getByText('Saved.').waitFor();
  await click(page, 'Leave', 'Saves', 'Edit');
  expect(await page.getByText(/\d+ sec/).textContent()).not.toBe('0 sec');
});

test('the tutorial can be played to its end, and does not prompt again', async () => {
  const page = await open();
  await click(page, 'Start the tutorial');
  await page.getByText('Walk to the processor with W A S D').waitFor();
  const { width, height } = page.viewportSize();
  const unit = (height * 0.82) / 20;
  await page.mouse.click(width / 2, height * 0.56 - 5 * unit);
  await page.getByText('Now carry it').waitFor();
  await page.mouse.click(width / 2 + 6 * unit, height * 0.56 - 5 * unit);
  await page.getByText('Done!').waitFor();
  await page.reload();
  await button(page, 'Tutorial').waitFor();
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('five clicks on the title load the room that no list shows', async () => {
  const page = await open('', { before: skipTutorial });
  await click(page, 'Examples');
  expect(await page.locator('.mm-body button').allTextContents()).toEqual([
    'Classic',
    '1.7.0',
    '1.8.0',
  ]);
  await click(page, 'Back');
  await page.getByRole('heading').click({ clickCount: 5 });
  await page.getByText('Achievement').waitFor();
  await page.getByRole('heading', { name: 'Hidden Room' }).waitFor();
});

test('a dropped file is imported', async () => {
  const page = await open('', { before: skipTutorial });
  await button(page, 'Saves').waitFor();
  await withKit(page, ({ pcFile }) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(pcFile('Dropped.pc', { roomName: 'Dropped' }));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  await expect.poll(() => button(page, 'Dropped').count()).toBe(1);
});

test('the room honours the render scale', async () => {
  const page = await open('', { before: (page) => skipTutorial(page, { TargetResolution: 0.5 }) });
  await click(page, 'Examples', 'Classic');
  await expect
    .poll(() => page.locator('canvas').evaluate((canvas) => [canvas.width, canvas.height]))
    .toEqual([550, 350]);
});

test('a language is fetched only when it is chosen, and nothing from another origin', async () => {
  const requests = [];
  const page = await open('', {
    locale: 'zh-HK',
    before: (page) => page.on('request', (request) => requests.push(request.url())),
  });
  await button(page, '稍後再說').waitFor();
  // The files are named by their hashes, so the build says what is in each.
  const { output } = await buildExample('pc-simulator', { write: false });
  const languages = output
    .filter(({ fileName }) => requests.some((url) => url.endsWith(fileName)))
    .flatMap(
      ({ facadeModuleId }) =>
        /\/(de|es|fr|pt-br|ru|ja|zh-cn|zh-tw|ar)\.ts$/.exec(facadeModuleId)?.[1] ?? [],
    );
  expect(languages).toEqual(['zh-tw', 'zh-tw', 'zh-tw']);
  expect(requests.filter((url) => !url.startsWith(new URL(page.url()).origin))).toEqual([]);
});

test('the development server of npm start serves it too', async () => {
  const { url, close } = await serve('examples/pc-simulator');
  onTestFinished(close);
  const page = await open('', { url, before: skipTutorial });
  await click(page, 'Mods', 'Back', 'Examples', 'Classic');
  await expect.poll(() => page.getByText('Items: 10').count()).toBe(1);
});
