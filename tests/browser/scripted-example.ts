// The example's menu in a scripted world, for the Playwright driver.
import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { mount } from 'menu-machines/ui';
import { example } from '../support/example.ts';

const script = createScriptedMenu(example);
mount(script.menu, document.body);
script.menu.start();
exposeToDriver(script);
