import type { AnyMenu } from './menu.types.ts';
import { changesBetween } from './pages/changes.ts';
import { type Pages, withEdits } from './pages/edits.ts';
import type { Entry } from './pages/element.types.ts';
import type { ResolvedPage } from './pages/resolve.ts';
import { memoryOf } from './pages/surface.ts';
import { type Internals, internalsOf } from './runtime/internals.ts';

const CHANGE_TYPES = ['page.built', 'page.reflowed', 'element.updated', 'element.visibility'];

function announceChanges({ registry, publisher, hooks }: Internals) {
  const announced = new Map<string, ResolvedPage>();
  hooks.settled = () => {
    for (const page of announced.keys()) if (!registry.has(page)) announced.delete(page);
    for (const [page, { resolved }] of registry.builds) {
      const before = announced.get(page);
      if (before === resolved) continue;
      announced.set(page, resolved);
      if (CHANGE_TYPES.some((type) => publisher.listeners.get(type)?.size))
        changesBetween(before, resolved).forEach(publisher.announce);
    }
  };
}

/**
 * Lets code find, add and update single elements of a menu's pages, and hear of each change. It
 * changes the menu that it is given. A menu from `createMainMenu` has live changes already.
 *
 * @example
 * const menu = withLiveChanges(createMenu({ platform, pages }));
 * menu.pages.get('Main').find('Play')?.update({ disabled: true });
 */
export function withLiveChanges<Given extends AnyMenu>(menu: Given): { pages: Pages } & Given {
  const internals = internalsOf(menu);
  const { registry, resolve, getState, getContext, dispatch, entries } = internals;
  if (internals.hooks.settled) return menu as { pages: Pages } & Given;
  announceChanges(internals);
  const pages = withEdits(menu.pages, {
    registry,
    resolve,
    batch: menu.batch,
    commit(record) {
      registry.rebuild(record, memoryOf(getContext(), record.page.id), getState());
      registry.records.set(record.page.id, record);
    },
    setValue: (page, id, value) => dispatch({ type: 'value.set', page, id, value }),
  });

  function addEntry(entry: Entry) {
    const added = { entry };
    const refresh = () => menu.batch(() => registry.refresh(entry.page));
    entries.all.add(added);
    refresh();
    return () => {
      entries.all.delete(added);
      refresh();
    };
  }

  return Object.assign(menu, { pages: { ...pages, addEntry } });
}
