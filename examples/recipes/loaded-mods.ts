import { createMenu, createMods } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { modHost, rebinding, settings } from 'menu-machines/features';
import { loadMods } from 'menu-machines/mod-loader';
import { mount } from 'menu-machines/ui';

const mods = createMods();
const menu = createMenu({
  platform: createBrowserPlatform({ name: 'modded' }),
  features: [settings(), rebinding(), modHost(mods)],
  onError: console.warn,
});
mount(menu, document.body);
menu.start();
await loadMods(mods, ['mod.js', 'missing.js']);
