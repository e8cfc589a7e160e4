import { h, render } from 'preact';
import { MenuRoot } from 'menu-machines/ui';
import { createBrowserPlatform } from 'menu-machines/browser';
import { createMainMenu, createMods } from 'menu-machines';
import { createScenes } from './scenes/index.ts';
import { accessibility, autosave } from 'menu-machines/features';
import { menuOptions } from './menu-options.ts';
import { footprints } from './mods/footprints.ts';
import type { Host } from './scenes/stage.ts';

const byId = (id: string) => document.getElementById(id) as HTMLElement;

const platform = createBrowserPlatform({ name: 'pc-simulator' });
// The first screen waits for the database, which can open while the menu is being put together.
platform.saves.isDurable?.().catch(() => {});
const mods = createMods([footprints]);
const menu = createMainMenu({
  ...menuOptions,
  saveFormat: { extension: '.pc', load: async () => (await import('./format.ts')).saveFormat },
  platform,
  features: [...menuOptions.features, autosave(), accessibility()],
  mods,
  scenes: createScenes((): Host => ({ menu, display: platform.display, container: byId('scene') })),
});

menu.subscribe(({ language: { locale, dir } }) => {
  if (document.documentElement.lang !== locale)
    Object.assign(document.documentElement, { lang: locale, dir });
});

// These show nothing on the first screen, and one brings the markup parser, so they can come afterwards.
menu
  .waitFor(({ ready }) => ready)
  .then(() => Promise.all([import('./mods/blueprint.ts'), import('./pictures.ts')]))
  .then(([{ blueprint }, { picturesMod }]) => [blueprint, picturesMod].forEach(mods.register))
  .catch(menu.reportError);

menu.on('achievement.granted', async () => (await import('./achievement-sign.ts')).showSign(menu));

render(h(MenuRoot, { menu }), byId('menu'));

const openInspector = async () =>
  (await import('./inspector.ts')).inspect(menu, byId('inspector'), byId('inspect'));

byId('inspect').onclick = openInspector;
// Attached before the start, the inspector records the whole run.
if (new URLSearchParams(location.search).has('inspect')) void openInspector().finally(menu.start);
else menu.start();
