import type { ActorOptions, AnyActorLogic } from 'xstate';
import type { Action, ConflictPolicy } from '../core/input/bindings.ts';
import type { Menu } from '../core/menu.types.ts';
import type { Content, Page } from '../core/pages/element.types.ts';
import type { Platform } from '../core/ports.ts';
import type { Strings, Text } from '../core/text/text.ts';
import type { Language } from '../features/language/languages.ts';
import type { Scenes } from '../features/loading/loading.types.ts';
import type { FormatSource } from '../features/saves/save-format.ts';
import type { SettingRules } from '../features/settings/setting-rules.ts';

/** In ms. */
export interface Delays {
  /** 100% stays up this long. 500. */
  hold: number;
  /** A load without progress counts as stalled. 15,000. */
  stall: number;
  /** Half a blink of the title's cursor. 500. */
  blink: number;
  /** The longest pause between the secret's clicks. 600. */
  clickGap: number;
  /** A risky change reverts. 15,000. */
  trial: number;
  /** Capturing a control gives up. 5,000. */
  capture: number;
  /** A held pad direction starts to repeat, 300, and then repeats, 100. */
  repeatDelay: number;
  repeatRate: number;
}

export interface MenuOptions<Save = unknown> {
  platform: Platform;
  scenes: Scenes<Save>;
  /** A format, or `{ extension, load }` to fetch it on first use. By default `jsonSave()`. */
  saveFormat?: FormatSource<Save>;
  /** `accent` is a first part of `text` to colour. `cursor` adds a blinking underscore. */
  title?: string | { text: string; accent?: string; cursor?: boolean };
  /** The paragraphs of the About page. */
  about?: readonly Text[];
  /** Added to, or replacing, the built-in ones. */
  pages?: readonly Page[];
  /** Built-in pages to leave out, with the buttons that lead to them. */
  omitPages?: readonly string[];
  /** More fields for the New game page. Their values go to the format's `create`. */
  newGame?: Content;
  /** The names on the Examples page. */
  examples?: readonly string[];
  /** What quick clicks on the title load. By default it takes five. */
  secret?: { example: string; clicks?: number };
  /** Raise it to offer the scene named `Tutorial` again. Without it there is no tutorial. */
  tutorialVersion?: number;
  /** Rules for the game's own settings, or in place of the standard ones. */
  settings?: SettingRules;
  /** On offer besides English. */
  languages?: readonly Language[];
  /** The game's own English strings, which can also replace the engine's. */
  strings?: Strings;
  /** The game's rebindable actions. One with a `menu.` id replaces the menu's own. */
  actions?: readonly Action[];
  /** What binding a control that is in use does. By default `swap`. */
  bindingConflicts?: ConflictPolicy;
  /** The raw progress at which the loader is ready. By default 0.9. */
  readyAt?: number;
  delays?: Partial<Delays>;
  /** By default true. */
  clickSound?: boolean;
  /** From `createMods`. */
  mods?: { attach(menu: Menu): () => void };
  /** Hears of mistakes such as an unknown page. By default `console.error`. */
  onError?(error: unknown): void;
  /** Handed to XState. */
  clock?: ActorOptions<AnyActorLogic>['clock'];
  inspect?: ActorOptions<AnyActorLogic>['inspect'];
}

/** The options once the entry point has filled in the save format. */
export type FullOptions<Save = unknown> = MenuOptions<Save> & { saveFormat: FormatSource<Save> };
