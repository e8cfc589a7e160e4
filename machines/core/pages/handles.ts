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
  /** Stores a new page, and throws if its fixed elements are wrong. */
  register(page: Page): void;
  announcePages(): void;
  batch(change: () => void): void;
}

/** A running menu's pages, by id. */
export function createPages({
  registry,
  resolve,
  register,
  announcePages,
  batch,
}: Dependencies): BasicPages {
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
      batch(() => {
        register(page);
        announcePages();
      });
      return pageHandle(page.id);
    },
    remove(id) {
      if (isBasePage(id)) throw new Error(`The menu needs its "${id}" page.`);
      batch(() => {
        registry.delete(id);
        announcePages();
      });
    },
  };
}
