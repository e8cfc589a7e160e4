import type { PageId } from '../vocabulary.ts';
import type { Page, PageView } from './element.types.ts';
import { isBasePage } from './page-ids.ts';
import type { Registry } from './registry.ts';
import type { ResolvedPage } from './resolve.ts';

/** One page of a running menu. */
export interface BasicPageHandle {
  readonly id: string;
  readonly view: PageView;
  /** Runs the page's content functions and `load` callbacks again. */
  refresh(): void;
}

/** A running menu's pages, by id. */
export interface BasicPages<Handle = BasicPageHandle> {
  ids(): string[];
  /** Throws for an unknown id, naming the known ones. */
  get(id: PageId): Handle;
  /** Adds a page, or replaces the one with its id. */
  add(page: Page): Handle;
  /** Also takes it off the stack. */
  remove(id: string): void;
}

interface Dependencies {
  registry: Registry;
  resolve(page: string): ResolvedPage;
  /** Throws if a page's fixed elements are wrong. */
  check(page: Page): void;
  dispatch(event: { type: 'pages.set'; pages: string[] }): void;
  batch(change: () => void): void;
}

export function createPages({
  registry,
  resolve,
  check,
  dispatch,
  batch,
}: Dependencies): BasicPages {
  const change = (work: () => void) =>
    batch(() => {
      work();
      dispatch({ type: 'pages.set', pages: registry.ids() });
    });

  function pageHandle(page: string): BasicPageHandle {
    registry.get(page);
    return {
      id: page,
      get view() {
        return resolve(page).view;
      },
      refresh: () => batch(() => registry.refresh(page)),
    };
  }

  return {
    ids: registry.ids,
    get: pageHandle,
    add(page) {
      check(page);
      change(() => registry.add(page));
      return pageHandle(page.id);
    },
    remove(id) {
      if (isBasePage(id)) throw new Error(`The menu needs its "${id}" page.`);
      change(() => registry.delete(id));
    },
  };
}
