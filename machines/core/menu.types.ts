import type { Actor, AnyStateMachine } from 'xstate';
import type { Controls } from './input/controls.ts';
import type { Pages } from './pages/handles.ts';
import type { Translate } from './text/text.ts';
import type { MenuView } from './view.types.ts';
import type { MenuEvent, MenuNotice } from './vocabulary.ts';

/** Every function works detached from the menu, as `useSyncExternalStore` needs. */
export interface Menu {
  /** After `stop`, it starts afresh. */
  start(): void;
  /** Releases every actor, timer, listener and scene. */
  stop(): void;
  send(event: MenuEvent): void;
  /** The same object, with the same parts, until they change. */
  getView(): MenuView;
  /** Calls back whenever the view has changed. Returns a way to stop. */
  subscribe(listener: (view: MenuView) => void): () => void;
  /** Resolves with the first view that passes `test`. Rejects if the menu stops first. */
  waitFor(test: (view: MenuView) => unknown): Promise<MenuView>;
  on<Type extends MenuNotice['type']>(
    type: Type,
    listener: (notice: Extract<MenuNotice, { type: Type }>) => void,
  ): () => void;
  /** Makes several changes, and tells subscribers once. */
  batch(change: () => void): void;
  translate: Translate;
  readonly pages: Pages;
  readonly controls: Controls;
  /** The root XState actor. */
  readonly actor: Actor<AnyStateMachine>;
}
