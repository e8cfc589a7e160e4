import { createMainMenu, createMods, t } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { accessibility } from 'menu-machines/features';
import { MenuRoot } from 'menu-machines/ui';
import { render } from 'preact';
import { menuOptions } from './menu-options.ts';
import { footprints } from './mods/footprints.ts';
import { savingFeatures } from './saving.ts';
import { createScenes } from './scenes/index.ts';
import type { Host } from './scenes/stage.ts';

const ACHIEVEMENT_MS = 5000;
const byId = (id: string) => document.getElementById(id) as HTMLElement;

const platform = createBrowserPlatform({ name: 'pc-simulator' });
// The first screen waits for the database, which can open while the menu is being put together.
platform.saves.isDurable?.().catch(() => {});
const mods = createMods([footprints]);
const menu = createMainMenu({
  ...menuOptions,
  saveFormat: { extension: '.pc', load: async () => (await import('./format.ts')).saveFormat },
  platform,
  features: [...menuOptions.features, ...savingFeatures, accessibility()],
  mods,
  scenes: createScenes((): Host => ({ menu, display: platform.display, container: byId('scene') })),
});

menu.subscribe(({ language: { locale, dir } }) => {
  if (document.documentElement.lang !== locale)
    Object.assign(document.documentElement, { lang: locale, dir });
});

// It has no button on the first screen, and brings the markup parser, so it can come afterwards.
menu
  .waitFor(({ ready }) => ready)
  .then(() => import('./mods/blueprint.ts'))
  .then(({ blueprint }) => mods.register(blueprint))
  .catch(menu.reportError);

menu.on('achievement.granted', () => {
  byId('achievement').textContent = menu.translate(t('secret.found'));
  setTimeout(() => byId('achievement').replaceChildren(), ACHIEVEMENT_MS);
});

render(<MenuRoot menu={menu} />, byId('menu'));

async function openInspector() {
  byId('inspect').hidden = true;
  const { attachInspector } = await import('menu-machines/inspector');
  attachInspector(menu, {
    container: byId('inspector'),
    onClose: () => byId('inspect').removeAttribute('hidden'),
  });
}

byId('inspect').onclick = openInspector;
// Attached before the start, the inspector records the whole run.
if (new URLSearchParams(location.search).has('inspect')) void openInspector().finally(menu.start);
else menu.start();
