import { expect, onTestFinished, test } from 'vitest';
import { pickFiles, useBrowser, withKit } from '../support/browser.ts';
import { servePage } from '../support/bundle.ts';
import { keyboardPlayer } from '../support/devices.ts';
import { legacyBytes, pcBytes } from '../support/saves.ts';
import { listenTo } from '../support/screen-reader.ts';

const open = useBrowser('--disable-webgl', '--disable-webgl2');
const isNews = (phrase) => /^(polite|assertive):/.test(phrase);

test("the reference app's whole journey is spoken", async () => {
  const page = await open('');
  await page.locator('[data-focused]').waitFor();
  const [heard, { choose, reach, tap }] = [await listenTo(page), keyboardPlayer(page)];
  /** The last control that was named, and all that was announced. */
  async function hear(control, ...news) {
    const said = await heard();
    expect(said.filter(isNews)).toEqual(news);
    expect(said.findLast((phrase) => !isNews(phrase)) ?? '').toMatch(control);
    return said;
  }
  const progress = (phrases) => phrases.filter((phrase) => /\d%$/.test(phrase));

  await choose('tutorialPrompt/tutorial.dismiss');
  await hear(/^button, New game$/);
  await choose('Saves');
  await hear(/^button, Import$/, 'polite: Saves');
  await pickFiles(page, () => choose('Import'), { 'a.pc': pcBytes(), 'b.pc': legacyBytes() });
  await reach('import.dismiss');
  expect(await heard()).toContainEqual(expect.stringMatching(/^assertive: b\.pc .*version/));
  await choose('import.dismiss');
  await reach('edit:a.pc');
  await hear(/^button, Edit, Garage$/);

  await choose('load:a.pc');
  await page.getByText('Items: 2').waitFor();
  const loading = (await heard()).filter(isNews);
  expect([progress(loading).at(-1), new Set(loading).size]).toEqual([
    'polite: Loading 100%',
    loading.length,
  ]);
  await tap('pause');
  await hear(/^button, Resume$/, 'polite: Paused');
  await choose('Settings');
  await hear(/^slider, Volume, .*current value 100%$/, 'polite: Settings');
  for (const intent of ['left', 'down', 'up']) await tap(intent);
  await hear(/^slider, Volume, .*current value 95%$/);
  await choose('TargetFps');
  expect(await hear(/^button, 60, pressed$/)).toContain('dialog, Frame rate limit, modal');
  await choose('picker/0');
  expect(await hear(/^button, Keep$/)).toContainEqual(
    expect.stringMatching(/^dialog, Keep this change\?, Reverting in/),
  );
  await choose('trial/trial.keep');
  await hear(/^button, Frame rate limit 30, has popup dialog$/);

  await choose('Controls');
  await hear(/^tab, Game, selected, position 1, set size 2$/, 'polite: Controls');
  await choose('forward.key');
  expect(await heard()).toContain('dialog, Move forward, Press a key, or wait to cancel., modal');
  await page.keyboard.press('KeyI');
  await hear(/^button, Key I, Move forward, has popup dialog$/);
  await tap('back');
  await choose('Accessibility', 'HighContrast');
  for (const intent of ['down', 'up']) await tap(intent);
  await hear(/^switch, High contrast, checked$/, 'polite: Settings', 'polite: Accessibility');
  for (const intent of ['back', 'back']) await tap(intent);
  await hear(/^button, Settings$/, 'polite: Settings', 'polite: Paused');

  await choose('Save');
  await page.getByText('Saved.').waitFor();
  await hear(/^button, Save$/, 'polite: Saved.');
  await choose('Leave');
  await hear(/^button, Continue Garage/, 'polite: PC Simulator');
  await choose('Saves', 'edit:a.pc');
  await hear(/^textbox, Name, Garage$/, 'polite: Saves', 'polite: File information');
  await choose('Delete');
  expect(await hear(/^button, Cancel$/)).toContain('dialog, Delete Garage?, modal');
  await choose('Delete.yes');
  await reach('deleted.undo');
  await hear(/^button, Undo$/, 'polite: Saves', 'polite: Deleted Garage.');
});

test('a menu in a canvas is spoken as the view is', async () => {
  async function spokenBy(view) {
    const page = await open('blank');
    const heard = await listenTo(page);
    await withKit(
      page,
      (kit, view) => {
        const elements = [
          { type: 'toggle', name: 'Hard' },
          { type: 'option', name: 'Hero', options: ['Ada', 'Bo'] },
          { type: 'slider', name: 'Share', value: 0.5 },
          { type: 'textInput', name: 'Name', value: 'Cy' },
          { type: 'dropdown', name: 'Size', options: ['S', 'M'] },
          {
            type: 'button',
            name: 'Play',
            description: 'At once',
            send: { type: 'scene.load', scene: 1 },
          },
        ];
        const load = (_, { onProgress }) =>
          new Promise((_, reject) => Object.assign(window, { onProgress, reject }));
        const menu = kit.createMenu({
          platform: kit.createBrowserPlatform(),
          pages: [{ id: 'Main', title: 'Start', elements }],
          features: [kit.features.loading({ scenes: { load } })],
          onError() {},
        });
        if (view === 'canvas') kit.speak(menu);
        else kit.render(kit.h(kit.MenuRoot, { menu }), document.body);
        menu.start();
      },
      view,
    );
    const said = await heard();
    const keys = [
      'Enter',
      ...Array(4).fill('ArrowDown'),
      'Enter',
      'ArrowDown',
      'Enter',
      'ArrowDown',
      'Enter',
    ];
    const steps = [
      ...keys.map((key) => () => page.keyboard.press(key)),
      () => page.evaluate(() => window.onProgress(0.5)),
      () => page.evaluate(() => window.reject(new Error('No map.'))),
    ];
    for (const step of steps) said.push(...(await step().then(heard)).sort());
    return said.map((phrase) => phrase.replace(', not disabled', ''));
  }
  const [canvas, preact] = [await spokenBy('canvas'), await spokenBy('preact')];
  expect(canvas.toSorted()).toEqual(preact.toSorted());
  expect(canvas).toEqual(
    expect.arrayContaining([
      'switch, Hard, not checked',
      'polite: Loading 50%',
      expect.stringMatching(/^assertive: .*No map/),
    ]),
  );
});

test('the Phaser example is spoken', async () => {
  const { url, close } = await servePage('./examples/phaser/main.ts', 'examples/phaser/public', {
    external: ['menu-machines/inspector'],
  });
  onTestFinished(close);
  const page = await open('', { url });
  await page.getByRole('dialog').waitFor({ state: 'attached' });
  const heard = await listenTo(page);
  for (const key of ['Escape', 'Enter']) await page.keyboard.press(key);
  expect(await heard()).toEqual(expect.arrayContaining(['button, New game', 'polite: New game']));
});
