import type { Feature, FeatureItem } from './machines/core/feature.types.ts';
import type { SettingRules } from './machines/core/setting.types.ts';
import type { FormatSource } from './machines/features/saving/format/index.ts';
import type { MenuOptions } from './machines/main-menu/options.ts';
import { composeMainMenu, type MainMenuWith } from './machines/main-menu/preset.ts';
import type { JsonSave } from './platform/formats/json-save/index.ts';

/** Fetched on first use, so that a game with a format of its own never loads it. */
const defaultFormat: FormatSource<JsonSave> = {
  extension: '.json',
  load: async () => (await import('./platform/formats/json-save/plain.ts')).plainJsonSave(),
};

/**
 * Makes a whole game menu from all of the engine's features, without a view. Call `start()` on it.
 *
 * @example
 * const menu = createMainMenu({ platform: createBrowserPlatform(), scenes });
 * menu.subscribe((view) => draw(view.page));
 * menu.start();
 */
export function createMainMenu<
  Save = JsonSave,
  Features extends FeatureItem = Feature,
  const Rules extends SettingRules = SettingRules,
>(options: MenuOptions<Save, Features, Rules>): MainMenuWith<Features, Rules>;

export function createMainMenu(options: MenuOptions): unknown {
  return composeMainMenu({ ...options }, options?.saveFormat ?? defaultFormat);
}

export * from './machines/index.ts';
export type { Adopted } from './platform/formats/json-save/adopt.ts';
export type { DataCodec, Migration, Schema } from './platform/formats/json-save/game-data.ts';
export {
  type JsonSave,
  type JsonSaveOptions,
  jsonSave,
} from './platform/formats/json-save/index.ts';
