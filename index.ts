import type { Menu } from './machines/core/menu.types.ts';
import type { FormatSource } from './machines/features/saves/save-format.ts';
import { composeMenu } from './machines/main-menu/compose-menu.ts';
import type { MenuOptions } from './machines/main-menu/options.ts';
import type { JsonSave } from './platform/formats/json-save/index.ts';

/** Fetched on first use, so that a game with a format of its own never loads it. */
const defaultFormat: FormatSource<JsonSave> = {
  extension: '.json',
  load: async () => (await import('./platform/formats/json-save/index.ts')).jsonSave(),
};

/**
 * Makes a whole game menu, without a view. Call `start()` on it.
 *
 * @example
 * const menu = createMainMenu({ platform: createBrowserPlatform(), scenes });
 * menu.subscribe((view) => draw(view.page));
 * menu.start();
 */
export function createMainMenu<Save = JsonSave>(options: MenuOptions<Save>): Menu {
  return composeMenu({
    ...options,
    saveFormat: options?.saveFormat ?? (defaultFormat as FormatSource<Save>),
  });
}

export * from './machines/index.ts';
export { type JsonSave, jsonSave } from './platform/formats/json-save/index.ts';
