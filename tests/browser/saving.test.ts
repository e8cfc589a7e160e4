import { readFileSync } from 'node:fs';
import { pcSave } from 'menu-machines/pc-save';
import { expect, test } from 'vitest';
import { button, click, focusedId, skipTutorial, useBrowser, withKit } from '../support/browser.ts';
import { unmasked } from '../support/saves.ts';

const open = useBrowser();

/** The text of the newest file in the example's database. */
const newestFile = async (page) =>
  unmasked(
    Uint8Array.from(
      await withKit(page, async ({ createBrowserPlatform }) => {
        const { saves } = createBrowserPlatform({ name: 'pc-simulator' });
        const [{ file }] = (await saves.list('saves')).sort((a, b) => b.modified - a.modified);
        return [...new Uint8Array(await (await saves.read('saves', file)).data.arrayBuffer())];
      }),
    ),
  );
const placeIn = (text) => JSON.parse(text.split('\n')[1]).playerData;

test('a new player closes the tab in mid-play, and Enter puts them back where they stood', async () => {
  const first = await open();
  const context = first.context();
  await click(first, 'Not now', 'New game', 'Start');
  await button(first, 'Pause').waitFor();
  await first.keyboard.down('d');
  await first.getByText('00:00:01').waitFor();
  await first.close();

  const page = await open('', { context });
  await expect.poll(() => focusedId(page)).toBe('Continue');
  const stood = placeIn(await newestFile(page));
  await page.keyboard.press('Enter');
  await click(page, 'Pause', 'Save');
  await page.getByText('Saved.').waitFor();
  expect([stood.x > 3, placeIn(await newestFile(page))]).toEqual([true, stood]);

  await click(page, 'Leave', 'Saves');
  await page.locator('.mm-thumbnail img').evaluate((image) => image.decode());
  await click(page, 'Edit');
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Export')]);
  const exported = new Blob([readFileSync(await download.path())]);
  const { header, body } = (await pcSave().read(exported)).save;
  expect([Object.keys(header).sort(), Object.keys(body)]).toEqual([
    Object.keys(pcSave().create('', {}).header).sort(),
    ['playerData', 'itemData', 'scene'],
  ]);
});

test('pictures are read only for the rows in sight', async () => {
  const page = await open('blank', { before: skipTutorial });
  await withKit(
    page,
    async ({ createMainMenu, createBrowserPlatform, jsonSave, features, mount, thumbnailOf }) => {
      const [platform, format] = [createBrowserPlatform(), jsonSave()];
      const picture = thumbnailOf(document.createElement('canvas'));
      for (let index = 0; index < 100; index++) {
        const save = format.stamp(format.create(`Run ${index}`, {}), { playtime() {}, picture });
        await platform.saves.create(`${index}.json`, format.write(save), { modified: index });
      }
      window.menu = createMainMenu({
        platform,
        scenes: { load() {} },
        features: [features.pictures()],
      });
      mount(menu, document.body);
      menu.start();
    },
  );
  const read = () => page.evaluate(() => Object.keys(menu.getView().pictures).map(parseFloat));
  await click(page, 'Saves');
  await expect.poll(read).toContain(96);
  expect(Math.min(...(await read()))).toBeGreaterThan(88);
  await page.locator('.mm-list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect.poll(read).toContain(0);
  expect(Math.max(...(await read()))).toBeLessThan(12);
  expect(
    await page
      .locator('.mm-thumbnail img')
      .last()
      .evaluate((image) => image.decode().then(() => image.naturalWidth)),
  ).toBe(256);
});

test.each([
  ['asks without autosave', false, 1],
  ['does not ask with it', true, 0],
])('closing a page with unsaved progress %s', async (_, isOn, questions) => {
  const page = await open('blank');
  const asked = [];
  page.on('dialog', (dialog) => dialog.accept(void asked.push(dialog.type())));
  await withKit(
    page,
    ({ startPlayer, jsonSave, features }, isOn) =>
      startPlayer('a', jsonSave(), [isOn && features.autosave()]).then(() => {}),
    isOn,
  );
  await click(page, 'New game', 'Start');
  await page.locator('.mm-stage').waitFor({ state: 'detached' });
  await page.reload();
  expect(asked).toEqual(Array(questions).fill('beforeunload'));
});
