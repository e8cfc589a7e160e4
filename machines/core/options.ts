import type { ActorOptions, AnyActorLogic } from 'xstate';
import type { EventOf, FeatureItem, FieldsOf } from './feature.types.ts';
import type { Action } from './input/bindings.ts';
import type { Page } from './pages/element.types.ts';
import type { Platform } from './ports.ts';
import type { Strings } from './text/text.ts';
import type { Delays } from './vocabulary.ts';

/** What `createMenu` takes. */
export interface CoreOptions<Features extends FeatureItem = FeatureItem> {
  /** Where the menu stores its data and gets its input, such as `createBrowserPlatform()`. */
  platform: Platform;
  /**
   * The engine's features and your own. They start in this order. Each stops before the features
   * that it needs, and otherwise in reverse order.
   */
  features?: readonly Features[];
  /** The game's own pages. One with the id of a built-in page replaces it. */
  pages?: readonly Page<NoInfer<EventOf<Features>>, NoInfer<FieldsOf<Features>>>[];
  /** The game's English strings by key, for `t(key)`. They can also replace the engine's. */
  strings?: Strings;
  /** The game's rebindable actions. One with a `menu.` id replaces the menu's own. */
  actions?: readonly Action[];
  /** Changes how long the menu waits for various things, in ms. */
  delays?: Partial<Delays>;
  /** Plays a click at the master volume when a page opens or closes. By default true. */
  clickSound?: boolean;
  /**
   * Called with each mistake, such as an unknown page or event, an impossible setting or a refused
   * save, and with whatever a callback, a scene or a feature throws. By default `console.error`.
   */
  onError?(error: unknown): void;
  /**
   * The XState clock that runs the menu's timers, so that a test can control time. By default the
   * real clock.
   */
  clock?: ActorOptions<AnyActorLogic>['clock'];
  /** An XState inspector, which is told of every event and change of state. */
  inspect?: ActorOptions<AnyActorLogic>['inspect'];
}
