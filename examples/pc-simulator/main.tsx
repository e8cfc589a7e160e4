import { createMainMenu, type Menu, t } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { MenuRoot } from 'menu-machines/ui';
import { render } from 'preact';
import { pcSimulator } from './options.ts';
import { createScenes } from './scenes/index.ts';

const ACHIEVEMENT_MS = 5000;
const byId = (id: string) => document.getElementById(id) as HTMLElement;

const platform = createBrowserPlatform({ name: 'pc-simulator' });
const menu: Menu = createMainMenu({
  ...pcSimulator,
  platform,
  scenes: createScenes(() => ({ menu, display: platform.display, container: byId('scene') })),
});

menu.subscribe(({ language: { locale, dir } }) => {
  if (document.documentElement.lang !== locale)
    Object.assign(document.documentElement, { lang: locale, dir });
});

menu.on('secret.found', () => {
  byId('achievement').textContent = menu.translate(t('secret.found'));
  setTimeout(() => byId('achievement').replaceChildren(), ACHIEVEMENT_MS);
});

render(<MenuRoot menu={menu} />, byId('menu'));
menu.start();
