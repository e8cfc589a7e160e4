// The example's menu in a scripted world, for the Playwright driver.
import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { mount } from 'menu-machines/ui';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';

const script = createScriptedMenu(pcSimulator);
mount(script.menu, document.body);
script.menu.start();
exposeToDriver(script);
