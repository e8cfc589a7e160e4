import type { Actor, AnyStateMachine, EventObject } from 'xstate';
import type { Controls } from './input/controls.ts';
import type { Pages } from './pages/edits.ts';
import type { BasicPages } from './pages/handles.ts';
import type { Translate } from './text/text.ts';
import type { CoreView, MenuView } from './view.types.ts';
import type { CoreEvent, CoreNotice, MenuEvent, MenuNotice } from './vocabulary.ts';

/**
 * Resolves once every accepted write has ended: true where all are stored. It never rejects, as a
 * failure goes to `onError`. It is `void` too, so that `stop` can be the clean-up of a React effect.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above.
export type Stopping = Promise<boolean> & void;

/** Notices keyed by type, so that a menu with more notices is assignable to one with fewer. */
export type ByType<Notice extends EventObject> = { [Each in Notice as Each['type']]: Each };

/** Every function works detached from the menu, as `useSyncExternalStore` needs. */
export interface Menu<
  View = MenuView,
  Event extends EventObject = MenuEvent,
  Notices = ByType<MenuNotice>,
  ItsPages = Pages,
> {
  /** After `stop`, it starts afresh. */
  start(): void;
  /** Releases every actor, timer, listener and scene. Await it to know that the saves are stored. */
  stop(): Stopping;
  send(event: Event): void;
  /** The view and each of its parts keep their identity until they change. */
  getView(): View;
  /** Calls back whenever the view has changed. Returns a way to stop. */
  subscribe(listener: (view: View) => void): () => void;
  /** Resolves with the first view that passes `test`. Rejects if the menu stops first. */
  waitFor(test: (view: View) => unknown): Promise<View>;
  /** Hears what the core or a feature emits. Returns a way to stop. */
  on<Type extends keyof Notices & string>(
    type: Type,
    listener: (notice: Notices[Type]) => void,
  ): () => void;
  /** Makes several changes, and tells subscribers once. */
  batch(change: () => void): void;
  /** Passes an error to the game's `onError`. */
  reportError(error: unknown): void;
  translate: Translate;
  readonly pages: ItsPages;
  readonly controls: Controls;
  /** The root XState actor. Each feature's actor is its child, under the feature's id. */
  readonly actor: Actor<AnyStateMachine>;
}

/** A menu with any features, for code that needs only the core. */
export type AnyMenu = Menu<CoreView, CoreEvent, ByType<CoreNotice>, BasicPages>;

/**
 * What a feature sees of its menu. Another feature's fields exist only if the menu has that
 * feature.
 */
export type BasicMenu<Event extends EventObject = never> = Menu<
  MenuView,
  MenuEvent | Event,
  ByType<MenuNotice>,
  BasicPages
>;
