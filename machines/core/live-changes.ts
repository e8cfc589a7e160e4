import type { AnyMenu } from './menu.types.ts';
import { changesBetween } from './pages/changes.ts';
import { type PageHandle, withEdits } from './pages/edits.ts';
import type { Pages } from './pages/handles.ts';
import type { ResolvedPage } from './pages/resolve.ts';
import { memoryOf } from './pages/surface.ts';
import { type Internals, internalsOf } from './runtime/internals.ts';

const CHANGE_TYPES = ['page.built', 'page.reflowed', 'element.updated', 'element.visibility'];

function announceChanges({ registry, publisher, hooks }: Internals) {
  const announced = new Map<string, ResolvedPage>();
  hooks.settled = () => {
    if (registry.rebuilt.size === 0) return;
    const isHeard = CHANGE_TYPES.some(publisher.isHeard);
    for (const page of announced.keys()) if (!registry.has(page)) announced.delete(page);
    for (const [page, after] of registry.rebuilt) {
      if (isHeard) changesBetween(announced.get(page), after).forEach(publisher.announce);
      if (registry.has(page)) announced.set(page, after);
    }
    registry.rebuilt.clear();
  };
}

/**
 * Lets code find, add and update single elements of a menu's pages, and hear of each change. It
 * changes the menu that it is given. `createMainMenu`'s has it already.
 *
 * @example
 * const menu = withLiveChanges(createMenu({ platform, pages }));
 * menu.pages.get('Main').find('Play')?.update({ disabled: true });
 */
export function withLiveChanges<Given extends AnyMenu>(
  menu: Given,
): { pages: Pages<PageHandle> } & Given {
  const internals = internalsOf(menu);
  const { registry, resolve, getState, getContext, dispatch } = internals;
  if (internals.hooks.settled) return menu as { pages: Pages<PageHandle> } & Given;
  announceChanges(internals);
  const pages = withEdits(menu.pages, {
    registry,
    resolve,
    batch: menu.batch,
    commit: (record) =>
      registry.setChecked(record, memoryOf(getContext(), record.page.id), getState()),
    setValue: (page, id, value) => dispatch({ type: 'value.set', page, id, value }),
  });
  return Object.assign(menu, { pages });
}
