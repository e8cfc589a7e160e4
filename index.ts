import { composeMenu } from './machines/main-menu/compose-menu.ts';
import type { Menu } from './machines/main-menu/menu.types.ts';
import type { MenuOptions } from './machines/main-menu/options.ts';
import type { SaveFormat } from './machines/saves/save-format.ts';
import { type JsonSave, jsonSave } from './platform/formats/json-save/index.ts';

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
    saveFormat: options?.saveFormat ?? (jsonSave() as SaveFormat<Save>),
  });
}

export * from './machines/index.ts';
export { type JsonSave, jsonSave };
