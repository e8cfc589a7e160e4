import type { EventOf, FeatureItem, FieldsOf, NoticeOf } from './feature.types.ts';
import type { ByType, Menu } from './menu.types.ts';
import type { CoreOptions } from './options.ts';
import type { BasicPages } from './pages/handles.ts';
import { composeMenu } from './runtime/compose-menu.ts';
import type { CoreView } from './view.types.ts';
import type { CoreEvent, CoreNotice } from './vocabulary.ts';

/** The menu that the core and some features make. */
export type MenuWith<Features> = Menu<
  CoreView & FieldsOf<Features>,
  CoreEvent | EventOf<Features>,
  ByType<CoreNotice | NoticeOf<Features>>,
  BasicPages
>;

/**
 * Makes a menu of pages, focus and input, with only the features named. Call `start()` on it.
 *
 * @example
 * const menu = createMenu({ platform, pages, features: [loading({ scenes }), settings(), shop] });
 * menu.start();
 */
export function createMenu<Features extends FeatureItem = never>(
  options: CoreOptions<Features>,
): MenuWith<Features>;

export function createMenu(options: CoreOptions): unknown {
  return composeMenu('menu', options);
}
