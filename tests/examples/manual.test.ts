// @vitest-environment happy-dom
import { createMemoryPlatform } from 'menu-machines/memory';
import { get } from 'svelte/store';
import { expect, onTestFinished, test } from 'vitest';
import { createApp, nextTick } from 'vue';
import { createAccessibleMenu } from '../../examples/recipes/accessible.ts';
import { actions, readPlayer } from '../../examples/recipes/actions.ts';
import { startArena } from '../../examples/recipes/drive-menu.ts';
import { startInspected } from '../../examples/recipes/inspect.ts';
import { pages } from '../../examples/recipes/params.ts';
import { createLevelsMenu } from '../../examples/recipes/saved-levels.ts';
import { audioPage, linkFromSettings, showSpeakers } from '../../examples/recipes/settings-page.ts';
import { createShell } from '../../examples/recipes/shell.ts';
import { storesOf } from '../../examples/recipes/svelte.ts';
import { mountThemed } from '../../examples/recipes/themed.ts';
import { createUsualMenu } from '../../examples/recipes/usual-game.ts';
import config from '../../examples/recipes/vite-config.ts';
import { buttonsOf } from '../../examples/recipes/vue.ts';
import { whenPlaying } from '../../examples/recipes/when-playing.ts';
import { startMenu } from '../support/menu.ts';
import { emptyScenes, startShell } from '../support/shell.ts';

test('the settings page is linked, stores on Apply, and can be changed live', async () => {
  const { menu, send, press, view, element } = await startMenu({ pages: [audioPage] });
  linkFromSettings(menu);
  await press('Settings', 'Audio');
  await send('element.change', { id: 'Voices', value: 500 });
  await press('Apply', 'Apply.yes');
  showSpeakers(menu, false);
  expect([view().settings.Voices, element('Music').disabled]).toEqual([128, true]);
});

test('a game runs only while the menu is hidden', async () => {
  const game = { isPaused: true };
  const menu = startArena(createMemoryPlatform(), emptyScenes, game);
  onTestFinished(menu.stop);
  await menu.waitFor(({ hidden }) => hidden);
  expect(game.isPaused).toBe(false);
  menu.send({ type: 'menu.pause' });
  expect(game.isPaused).toBe(true);
});

test('the camera stops shaking when the player asks for reduced motion', async () => {
  const camera = { shakes: false };
  const menu = createAccessibleMenu(createMemoryPlatform(), camera);
  onTestFinished(menu.stop);
  menu.start();
  await menu.waitFor(({ ready }) => ready);
  expect(camera.shakes).toBe(true);
  menu.send({ type: 'settings.change', key: 'ReducedMotion', value: true });
  expect(camera.shakes).toBe(false);
});

test("a themed menu has the game's own rule", async () => {
  const { menu } = await startMenu();
  onTestFinished(mountThemed(menu));
  const { shadowRoot } = document.body.lastElementChild;
  const getRules = () => shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules]);
  await expect.poll(() => getRules().at(-1)?.cssText).toContain('letter-spacing: 2px');
});

test('a game reads its actions', async () => {
  const { menu, send } = await startMenu({ actions });
  await send('menu.hide', { hidden: true });
  menu.controls.press({ device: 'pad', code: 'Axis0-' });
  expect(readPlayer(menu)).toEqual({
    walk: { x: -1, y: 0 },
    fires: false,
    prompt: 'Press RT to fire.',
  });
});

test('one line attaches the inspector', async () => {
  const { menu } = await startMenu();
  await startInspected(menu);
  expect(document.querySelector('aside').shadowRoot.textContent).toContain('Open in Stately');
});

test('the Vite plugin takes .bsml files and no others', async () => {
  const [{ load }] = config.plugins;
  expect([await load('examples/pc-simulator/mods/marker.bsml'), await load('a.ts')]).toEqual([
    expect.stringContaining('<list-setting'),
    null,
  ]);
});

test('one page shows each item', async () => {
  const { press, view, texts } = await startShell([], { pages });
  await press('Shield');
  expect([view().page.title, texts()]).toEqual(['Shield', ['20 coins']]);
});

test('the shell asks, tells and remembers a win', async () => {
  const { menu, win, offerRocket } = createShell(createMemoryPlatform(), emptyScenes);
  onTestFinished(menu.stop);
  menu.start();
  menu.send({ type: 'scene.load', scene: 'Moon' });
  await menu.waitFor(({ hidden }) => hidden);
  const offer = offerRocket();
  menu.send({ type: 'question.answer', answer: 'ok' });
  await offer;
  win(1200);
  const { toast, page, levels } = menu.getView();
  expect([toast.text, page.elements[0].label, levels.all[0].best]).toEqual([
    'Hold on!',
    '1,200 stars',
    1200,
  ]);
});

test('gold carries into the next level, and the place does not', async () => {
  const started = [];
  const menu = createLevelsMenu(createMemoryPlatform(), (level, hero) =>
    started.push([level, hero]),
  );
  onTestFinished(menu.stop);
  menu.start();
  menu.send({ type: 'save.create', name: 'A' });
  await menu.waitFor(({ hidden }) => hidden);
  Object.assign(started[0][1], { gold: 5, x: 9 });
  for (const type of ['level.win', 'scene.leave', 'save.continue']) menu.send({ type });
  await menu.waitFor(({ scene }) => scene?.id === 'Cave');
  expect(started[1]).toEqual(['Cave', { gold: 5, x: 0 }]);
});

test('eight features make a whole main menu', async () => {
  const menu = createUsualMenu(createMemoryPlatform(), emptyScenes);
  onTestFinished(menu.stop);
  menu.start();
  const { page } = await menu.waitFor(({ ready }) => ready);
  expect(page.elements.map(({ label }) => label)).toEqual([
    'Star Hop',
    'New game',
    'Saves',
    'Settings',
    'Credits',
    'Exit',
  ]);
});

test('a callback waits for the menu to close, and runs once', async () => {
  const { menu, send } = await startShell([]);
  const runs = [];
  whenPlaying(menu, () => runs.push(menu.getView().hidden));
  for (const hidden of [true, false, true]) await send('menu.hide', { hidden });
  expect(runs).toEqual([true]);
});

test('Vue draws the buttons, and follows a press', async () => {
  const { menu } = await startMenu();
  const root = document.createElement('div');
  const app = createApp(buttonsOf(menu));
  app.mount(root);
  onTestFinished(() => app.unmount());
  [...root.children].find(({ textContent }) => textContent === 'Settings').click();
  await nextTick();
  expect(root.lastElementChild.textContent).toBe('Back');
});

test('Svelte reads the view at once, and after a change', async () => {
  const { menu, show } = await startMenu();
  const { view, title } = storesOf(menu);
  const titles = [];
  expect(get(view)).toBe(menu.getView());
  onTestFinished(title.subscribe((each) => titles.push(each)));
  show('Settings');
  expect(titles).toEqual([expect.any(String), 'Settings']);
});
