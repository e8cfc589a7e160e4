// Runs in the page, as `/?menu=reference&theme=bubble`.
import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { bubbleTheme, mount, pixelTheme } from 'menu-machines/ui';
import own from '../../examples/three/theme.css';
import { menus } from './menus.ts';

const query = new URLSearchParams(location.search);
const script = createScriptedMenu(menus[query.get('menu')]);
mount(script.menu, document.body, {
  theme: { bubble: bubbleTheme, pixel: pixelTheme, own }[query.get('theme')],
});
script.menu.start();
exposeToDriver(script);
