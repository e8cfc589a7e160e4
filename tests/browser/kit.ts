// What tests can use inside a page.
export * from 'menu-machines';
export * from 'menu-machines/browser';
export * as features from 'menu-machines/features';
export * from 'menu-machines/inspector';
export * from 'menu-machines/memory';
export * from 'menu-machines/pc-save';
export * from 'menu-machines/testing';
export * from 'menu-machines/ui';
export * from '../support/saves.ts';

export const instantScenes = { load: async () => ({ activate() {} }) };
export { h, render } from 'preact';
export * as xstate from 'xstate';
export { createScenes as guideScenes } from '../../examples/guide/game.ts';
export { optionsFor as guideOptions } from '../../examples/guide/menu-options.ts';
export { shop } from '../../examples/recipes/shop.ts';
export * from '../engines/player.ts';
export { menuOptions as bankOptions } from '../support/piggy-bank.ts';
export * from '../support/player-files.ts';
export * from './arcade-game.ts';
export { violationsOn } from './axe-tour.ts';
export * from './online-game.ts';
export * from './raw-devices.ts';
export * from './themed-game.ts';
