import type { ActorOptions, AnyActorLogic } from 'xstate';
import type { EventOf, FeatureItem, FieldsOf } from './feature.types.ts';
import type { Action } from './input/bindings.ts';
import type { Page } from './pages/element.types.ts';
import type { Platform } from './ports.ts';
import type { Strings } from './text/text.ts';
import type { Delays } from './vocabulary.ts';

/** What `createMenu` takes. */
export interface CoreOptions<Features extends FeatureItem = FeatureItem> {
  platform: Platform;
  /**
   * Features start in this order. Each stops before the features that it needs, and otherwise in
   * reverse order.
   */
  features?: readonly Features[];
  /** The game's own pages. One with the id of a built-in page replaces it. */
  pages?: readonly Page<NoInfer<EventOf<Features>>, NoInfer<FieldsOf<Features>>>[];
  /** The game's own English strings, which can also replace the engine's. */
  strings?: Strings;
  /** The game's rebindable actions. One with a `menu.` id replaces the menu's own. */
  actions?: readonly Action[];
  delays?: Partial<Delays>;
  /** By default true. */
  clickSound?: boolean;
  /** Hears of mistakes such as an unknown page. By default `console.error`. */
  onError?(error: unknown): void;
  /** Handed to XState. */
  clock?: ActorOptions<AnyActorLogic>['clock'];
  inspect?: ActorOptions<AnyActorLogic>['inspect'];
}
