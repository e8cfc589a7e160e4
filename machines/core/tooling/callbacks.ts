import type { AnyMenu } from '../menu.types.ts';
import type { PagesNotice } from '../pages/pages.types.ts';
import { internalsOf } from '../runtime/internals.ts';
import { isGameOwned, isGameOwner } from './owners.ts';

/** By notice of the pages machine, the callback that answers it. */
export const ELEMENT_CALLBACKS = {
  'element.pressed': 'onPress',
  'element.submitted': 'onSubmit',
  'element.changed': 'onChange',
  'element.stored': 'store',
  'modal.dismissed': 'onDismiss',
} as const;
export const PAGE_CALLBACKS = {
  'page.entered': 'onShow',
  'page.left': 'onHide',
  'page.intercepted': 'back',
} as const;

export const nameOfCallback = (callback: string, page: string, id?: string) =>
  `the ${callback} of ${id === undefined ? `the page "${page}"` : `"${id}" on "${page}"`}`;

const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table =>
  key in table;

/** Names the game's own callback that a notice has run, if there is one. */
export function callbackFor(menu: AnyMenu, notice: PagesNotice): string | undefined {
  const { registry, entries, plan } = internalsOf(menu);
  if (!('page' in notice && registry.has(notice.page))) return undefined;
  const { type, page } = notice;
  if (isIn(PAGE_CALLBACKS, type)) {
    const definition = registry.get(page).page;
    const isOwn =
      definition[PAGE_CALLBACKS[type]] && isGameOwner(plan, entries.ownerOf(definition.elements));
    return isOwn ? nameOfCallback(PAGE_CALLBACKS[type], page) : undefined;
  }
  if (!isIn(ELEMENT_CALLBACKS, type) || !('id' in notice)) return undefined;
  // The last build is enough, and a new one would run the game's code out of turn.
  const control = registry.builds.get(page)?.resolved.elements.get(notice.id);
  return control?.element[ELEMENT_CALLBACKS[type]] && isGameOwned(menu, control)
    ? nameOfCallback(ELEMENT_CALLBACKS[type], page, notice.id)
    : undefined;
}
