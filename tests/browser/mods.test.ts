import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { button, click, focusedId, skipTutorial, useBrowser } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { temporaryFolder } from '../support/folders.ts';
import { projectRoot, serve } from '../support/serve.ts';

const open = useBrowser();

const hasColour = (page, colour) =>
  page.locator('canvas').evaluate((canvas, [red, green, blue]) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.some(
      (value, at) =>
        at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue,
    );
  }, colour);
const [ORANGE, CYAN, FOOTPRINT] = [
  [255, 140, 26],
  [110, 231, 255],
  [159, 180, 230],
];

test("the example's two mods change the room", async () => {
  const page = await open('', { before: skipTutorial });
  await button(page, 'Mods').waitFor();
  await click(page, 'New game');
  await button(page, 'Next').last().click();
  await click(page, 'Start');
  await page.getByText('Steps: 0').waitFor();
  await page.keyboard.down('KeyD');
  await page.getByText(/Steps: ([4-9]|\d\d)/).waitFor();
  await page.keyboard.up('KeyD');
  expect(
    await Promise.all([CYAN, ORANGE, FOOTPRINT].map((colour) => hasColour(page, colour))),
  ).toEqual([true, false, true]);

  const before = await page.getByRole('region', { name: 'Step counter' }).boundingBox();
  await button(page, 'Move').hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 - 200, before.y, { steps: 4 });
  await page.mouse.up();
  expect((await page.getByRole('region', { name: 'Step counter' }).boundingBox()).x).toBeCloseTo(
    before.x - 200,
    -2,
  );

  await click(
    page,
    'Pause',
    'Mods',
    'Blueprint On',
    'Your marker Cyan',
    'Orange',
    'OK',
    'Footprints On',
  );
  await page.getByRole('switch', { name: 'Enabled' }).click();
  await click(page, 'OK', 'Back', 'Resume');
  await expect
    .poll(() => Promise.all([ORANGE, FOOTPRINT].map((colour) => hasColour(page, colour))))
    .toEqual([true, false]);
});

test('editing a .bsml file changes the open page with no reload, and keeps stack, focus and values', async () => {
  // Inside the project, where Vite finds its packages.
  const folder = temporaryFolder(projectRoot);
  const write = (name, text, encoding) => writeFileSync(join(folder, name), text, encoding);
  const markup = (heading) =>
    `<vertical>${heading}<button text="First"/><toggle-setting text="Fog" value="fog"/></vertical>`;
  write('page.bsml', markup(''));
  write(
    'index.html',
    '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="main.js"></script>',
  );
  write(
    'main.js',
    `import { createMainMenu, createMods } from 'menu-machines';
     import { createBrowserPlatform } from 'menu-machines/browser';
     import { bsmlView } from 'menu-machines/bsml';
     import { mount } from 'menu-machines/ui';
     import markup from './page.bsml';
     const mods = createMods([{ id: 'm', name: 'Weather', setup: (mod) => mod.addSettings(bsmlView(markup, { fog: false })) }]);
     window.menu = createMainMenu({ platform: createBrowserPlatform(), scenes: { load() {} }, mods, onError: ({ message }) => (window.reported = message) });
     mount(menu, document.body);
     menu.start();`,
  );
  const { url, close } = await serve(relative(projectRoot, folder), { server: { watch: {} } });
  onTestFinished(close);
  const page = await open('', { url });
  await click(page, 'Mods', 'Weather On');
  await page.getByRole('switch').click();
  let loads = 0;
  page.on('load', () => loads++);

  write('page.bsml', `\ufeff${markup('<text text="&lt;b&gt;Größer&lt;/b&gt;"/>')}`, 'utf16le');
  await page.getByText('Größer').waitFor();
  expect([
    loads,
    await page.evaluate(() => window.menu.getView().stack),
    await focusedId(page),
    await page.getByRole('switch').isChecked(),
  ]).toEqual([0, ['Main', 'Mods', 'Mods:m'], 'm/settings/fog', true]);

  // Vite's watcher drops a change that follows another closely, so this one may need repeating.
  await expect
    .poll(
      () => {
        write('page.bsml', markup('\n<txet/>'));
        return page.getByText('page.bsml:2:1: Unknown tag <txet>. Did you mean "text"?').count();
      },
      { interval: 300 },
    )
    .toBe(1);
  expect(await page.evaluate(() => window.reported)).toContain('Unknown tag <txet>');
});

test('a built game loads a mod from a URL, names one that is missing, and shows a hint under the focus', async () => {
  const { url, close } = await servePage(
    './examples/recipes/loaded-mods.ts',
    'examples/recipes/compass',
  );
  onTestFinished(close);
  const page = await open('', { url });
  await page.getByText(/missing\.js was switched off.*did not load/).waitFor();
  await click(page, 'OK', 'Mods');
  await page.getByRole('button', { name: /^Compass/ }).click();
  await page.keyboard.press('ArrowDown');
  await page.getByText('Beside the needle').waitFor();
  await click(page, 'Keys');
  expect(await page.locator('.mm-cap').first().textContent()).toBe('N');
});
