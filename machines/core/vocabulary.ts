// The events, notices and fields of a menu. Each feature adds its own to the `Known` interfaces
// from its own folder, so that pages are checked against them and the core names no feature.
import type { Bindings } from './input/bindings.ts';
import type { InputDevice, InputEvent } from './input/input.machine.ts';
import type { JsonObject } from './json.ts';
import type { ElementEvent, IntentEvent, PageChange, Value } from './pages/element.events.ts';
import type { PadFamily } from './ports.ts';
import type { Translate } from './text/text.ts';

/**
 * Opts in to checked page ids: a mistyped one is then a compile error.
 *
 * @example
 * declare module 'menu-machines' {
 *   interface Register {
 *     page: 'Shop' | 'Credits';
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: games merge their own declaration into it.
export interface Register {}

export interface KnownPages {
  core: 'Main' | 'Pause' | 'Overlay';
}

/** Any string, unless the game lists its pages in `Register`. */
export type PageId = Register extends { page: infer Own extends string }
  ? Own | KnownPages[keyof KnownPages]
  : string;

/** What every menu takes, whatever its features. */
export type CoreEvent =
  /** The same page with other `params` is a new entry of the stack. */
  | { type: 'page.show'; page: PageId; params?: JsonObject }
  | { type: 'page.back' }
  | { type: 'menu.hide'; hidden: boolean }
  /** Shows the menu, unless it is showing already. */
  | { type: 'menu.pause' }
  /** Loads the game's code afresh, where the platform can. */
  | { type: 'menu.reload' }
  | { type: 'title.click' }
  | InputEvent
  | ElementEvent;

export type CoreNotice =
  /** At start-up, and each time a scene gives way to the main menu. */
  | { type: 'menu.ready' }
  | { type: 'menu.hidden' }
  | { type: 'menu.shown' }
  | { type: 'page.entered'; page: string; params?: JsonObject }
  | { type: 'page.left'; page: string; params?: JsonObject }
  | { type: 'element.changed'; page: string; id: string; value: Value }
  /** An intent from a key or a pad, once the menu has answered it. */
  | IntentEvent
  | PageChange;

/** What every menu shows, whatever its features. Each field keeps its identity until it changes. */
export interface CoreFields {
  /** Every feature has started up. Draw nothing until then. */
  ready: boolean;
  /** Page ids, root first. */
  stack: readonly string[];
  /** What the top page was shown with. A page's own functions get that page's params. */
  params: JsonObject;
  hidden: boolean;
  language: { code: string; locale: string; dir: 'ltr' | 'rtl' };
  /**
   * The controls of each action. An unbound first control is null, and an unbound second one is
   * absent.
   */
  bindings: Bindings<{ code: string; label: string }>;
  /** The device last used. */
  device: InputDevice;
  /** The family of pads whose button names the labels use. */
  padFamily: PadFamily;
}

export interface KnownEvents {
  core: CoreEvent;
}

export interface KnownNotices {
  core: CoreNotice;
}

export interface KnownFields extends CoreFields {}

/** The menu's delays, in ms. */
export interface Delays {
  /** A held pad direction starts to repeat after this long. By default 300. */
  repeatDelay: number;
  /** The time between a held pad direction's repeats. By default 100. */
  repeatRate: number;
  /**
   * A load without progress, or a write without an answer, counts as stalled after this long. By
   * default 15,000.
   */
  stall: number;
}

/** Everything that the core and the engine's own features take. */
export type MenuEvent = KnownEvents[keyof KnownEvents];

/** Everything that the core and the engine's own features tell `menu.on`. */
export type MenuNotice = KnownNotices[keyof KnownNotices];

/**
 * What a page's content can depend on. A feature's fields exist only if the menu has that feature.
 */
export interface MenuState extends KnownFields {
  translate: Translate;
}
