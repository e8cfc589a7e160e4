import { createMenu } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { mount, pixelTheme } from 'menu-machines/ui';
import { createScenes } from './game.ts';
import { optionsFor } from './menu-options.ts';
import './look.css';

const scenes = createScenes(() => menu.send({ type: 'level.win' }));
const menu = createMenu({
  platform: createBrowserPlatform({ name: 'ore' }),
  ...optionsFor(scenes),
});
mount(menu, document.body, { theme: pixelTheme });

if (import.meta.env.DEV && location.search === '?inspect')
  (await import('menu-machines/inspector')).attachInspector(menu);
menu.start();
