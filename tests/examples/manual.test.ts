// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { actions, walkingDirection } from '../../examples/recipes/actions.ts';
import { startInspected } from '../../examples/recipes/inspect.ts';
import { audioPage, linkFromSettings, showSpeakers } from '../../examples/recipes/settings-page.ts';
import config from '../../examples/recipes/vite-config.ts';
import { startMenu } from '../support/menu.ts';

test('the settings page is linked, stores on Apply, and can be changed live', async () => {
  const { menu, send, press, view, element } = await startMenu({ pages: [audioPage] });
  linkFromSettings(menu);
  await press('Settings', 'Audio');
  await send('element.change', { id: 'Voices', value: 500 });
  await press('Apply', 'Apply.yes');
  showSpeakers(menu, false);
  expect([view().settings.Voices, element('Music').disabled]).toEqual([128, true]);
});

test('a game reads its actions', async () => {
  const { menu, send } = await startMenu({ actions });
  await send('menu.hide', { hidden: true });
  menu.controls.press({ device: 'pad', code: 'Axis0-' });
  expect(walkingDirection(menu)).toBe(-1);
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
