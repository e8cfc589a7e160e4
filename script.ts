// The entry of the script for games without a bundler. `platform/script/build.ts` builds it.
import * as main from './index.ts';
import * as allFeatures from './machines/features/index.ts';
import * as browser from './platform/browser/index.ts';
import { withCheckedMessages } from './platform/script/check-messages.ts';
import { withCheckedOptions } from './platform/script/check-options.ts';
import { fromFile } from './platform/script/files.ts';
import * as ui from './ui/index.ts';

export * from './index.ts';
export { builtInLanguages } from './machines/languages/index.ts';
export * from './platform/browser/index.ts';
export { crazyGames, poki, youTubePlayables } from './platform/portals/index.ts';
export { s3Remote } from './platform/s3/index.ts';
export * as xstate from './platform/script/xstate.ts';
export * from './ui/index.ts';

// Each name below takes the place of the one that a line above would export.
export const features = withCheckedOptions({
  ...allFeatures,
  blockGameInput: browser.blockGameInput,
});
export const { createMenu, createMainMenu, defineFeature, jsonSave } = withCheckedOptions({
  createMenu: withCheckedMessages(main.createMenu),
  createMainMenu: withCheckedMessages(main.createMainMenu),
  defineFeature: main.defineFeature,
  jsonSave: main.jsonSave,
});
export const { createBrowserPlatform } = withCheckedOptions(browser);
export const { mount } = withCheckedOptions(ui);

export const createMods = fromFile('mods', 'createMods');
export const loadMods = fromFile('mods', 'loadMods');
export const bsmlView = fromFile('markup', 'bsmlView');
export const parseBsml = fromFile('markup', 'parseBsml');
export const attachInspector = fromFile('inspector', 'attachInspector');
