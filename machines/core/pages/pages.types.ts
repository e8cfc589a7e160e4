import type { Direction, Value, Values } from './element.types.ts';
import type { Bookmark } from './focus-grid.ts';

/** What a player means, whatever they pressed. `clear` unbinds the focused binding. */
export type Intent = Direction | 'confirm' | 'back' | 'clear';

/** What a view sends for the player. Each is ignored unless its element takes input right now. */
export type ElementEvent =
  | { type: 'input.intent'; intent: Intent; device?: 'key' | 'pad' }
  | { type: 'element.focus'; id: string }
  | { type: 'element.press'; id: string }
  | { type: 'element.change'; id: string; value: Value }
  | { type: 'element.step'; id: string; by: number }
  /** Drags a handle, in the steps that directions move it by. */
  | { type: 'element.drag'; id: string; dx: number; dy: number }
  /** Sets the whole text of a field. */
  | { type: 'element.edit'; id: string; text: string }
  /** Adds to a field, by default the focused one. A text of `\b` erases one character. */
  | { type: 'element.type'; id?: string; text: string }
  /** Ends the editing of a field. */
  | { type: 'element.commit' }
  | { type: 'keyboard.shift' }
  | { type: 'modal.open'; id: string }
  /** By default the innermost. */
  | { type: 'modal.close'; id?: string }
  | { type: 'page.apply' }
  | { type: 'page.cancel' };

export type PagesEvent =
  | ElementEvent
  | { type: 'stack.changed'; stack: readonly string[] }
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
  | { type: 'page.changed'; from: string; to: string }
  | { type: 'page.entered' | 'page.left' | 'page.intercepted'; page: string }
  /** Back reached the page itself. */
  | { type: 'page.exit'; isRoot: boolean }
  | { type: 'binding.capture' | 'binding.clear'; action: string; device: 'key' | 'pad' };

export interface PagesContext {
  stack: readonly string[];
  /** By layer. Those beneath the innermost wait for Back. */
  focus: Readonly<Record<string, Bookmark>>;
  /** Those opened by `modal.open`, in order. */
  modals: readonly string[];
  /** The dropdown or field whose layer is open. */
  picker: { id: string; isUpperCase: boolean } | null;
  typing: (Address & { text: string }) | null;
  /** By page: the values that are bound to nothing else, and the drafts. */
  values: Readonly<Record<string, Values>>;
  drafts: Readonly<Record<string, Values>>;
}
