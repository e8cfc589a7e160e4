import type { JsonObject } from '../json.ts';
import type { ElementEvent, Value, Values } from './element.events.ts';
import type { Bookmark } from './focus-grid.ts';

/** The pages of the stack, and what each was shown with. */
export interface Trail {
  stack: readonly string[];
  params: readonly JsonObject[];
}

export type PagesEvent =
  | ElementEvent
  | ({ type: 'stack.changed' } & Trail)
  | { type: 'menu.shown' }
  /** The surface has changed. `shown` is where the player last saw the focus, by layer. */
  | { type: 'page.reflow'; shown?: Record<string, Bookmark> }
  /** Sets a value from code, on any page, shown or not. */
  | { type: 'value.set'; page: string; id: string; value: Value };

export interface Address {
  page: string;
  id: string;
}

export type PagesNotice =
  | ({ type: 'element.pressed' | 'element.submitted' | 'modal.dismissed' } & Address)
  | ({ type: 'element.changed' | 'element.stored'; value: Value } & Address)
  | ({ type: 'element.moved'; dx: number; dy: number } & Address)
  | { type: 'page.entered' | 'page.left'; page: string; params?: JsonObject }
  | { type: 'page.intercepted'; page: string }
  /** The top page, or a modal on it, has come into sight. */
  | { type: 'page.uncovered'; page: string }
  /** Back reached the page itself. */
  | { type: 'page.exit'; isRoot: boolean }
  | {
      type: 'binding.capture' | 'binding.clear';
      action: string;
      device: 'key' | 'pad';
      second?: boolean;
    };

export interface PagesContext extends Trail {
  /**
   * The params that each page was last shown with. They outlast the visit, as the page's values do,
   * which belong to those params.
   */
  lastParams: Readonly<Record<string, JsonObject | undefined>>;
  /** The focus of each layer. A lower layer gets its focus back when Back returns to it. */
  focus: Readonly<Record<string, Bookmark>>;
  /** The modals opened by `modal.open`, in order. */
  modals: readonly string[];
  /** The dropdown or field whose layer is open. */
  picker: { id: string; isUpperCase: boolean; isLatin?: boolean } | null;
  typing: (Address & { text: string }) | null;
  /** By page: the values that are bound to nothing else, and the drafts. */
  values: Readonly<Record<string, Values>>;
  drafts: Readonly<Record<string, Values>>;
}
