import { createScriptedMenu, exposeToDriver } from 'menu-machines/testing';
import { mount } from 'menu-machines/ui';
import { pages } from './params.ts';

const script = createScriptedMenu({ pages });
mount(script.menu, document.body);
script.menu.start();
exposeToDriver(script);
