import { createMainMenu, t } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { MenuRoot } from 'menu-machines/ui';
import { render } from 'preact';
import { menuOptions } from './menu-options.ts';
import { savingFeatures } from './saving.ts';
import { createScenes } from './scenes/index.ts';
import type { Host } from './scenes/stage.ts';

const ACHIEVEMENT_MS = 5000;
const byId = (id: string) => document.getElementById(id) as HTMLElement;

const platform = createBrowserPlatform({ name: 'pc-simulator' });
const menu = createMainMenu({
  ...menuOptions,
  saveFormat: { extension: '.pc', load: async () => (await import('./format.ts')).saveFormat },
  platform,
  features: [...menuOptions.features, ...savingFeatures],
  // Mods and the markup parser come after the first screen, which does not need them.
  mods: {
    attach(menu) {
      const detaching = import('./mods/index.ts').then(({ mods }) => mods.attach(menu));
      return () => detaching.then((detach) => detach());
    },
  },
  scenes: createScenes((): Host => ({ menu, display: platform.display, container: byId('scene') })),
});

menu.subscribe(({ language: { locale, dir } }) => {
  if (document.documentElement.lang !== locale)
    Object.assign(document.documentElement, { lang: locale, dir });
});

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
