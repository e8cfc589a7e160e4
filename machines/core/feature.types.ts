import type {
  AnyStateMachine,
  EventObject,
  InputFrom,
  MachineImplementationsFrom,
  SnapshotFrom,
} from 'xstate';
import type { Action } from './input/bindings.ts';
import type { BasicMenu } from './menu.types.ts';
import type { Entry, Page } from './pages/element.types.ts';
import type { Platform } from './ports.ts';
import type { SettingRules } from './setting.types.ts';
import type { Strings } from './text/text.ts';
import type { Delays, Extensions, MenuState } from './vocabulary.ts';

/** What is known of a menu once its features are put together. */
export interface MenuFacts {
  platform: Platform;
  /** Those of the game, the features and the menu itself. */
  actions: readonly Action[];
  /** The rules of every feature. */
  settings: SettingRules;
  /** The English of the core, the features and the game. */
  strings: Strings;
}

/** What a feature's `setup` is handed. Its functions are for later, when the menu runs. */
export interface FeatureTools extends MenuFacts {
  /** The game's `delays` option. */
  delays: Partial<Delays>;
  /** `Own` names fields that only some menus have, such as the feature's own. */
  getState<Own = unknown>(): MenuState & Own;
  /** For measuring how long something lasts, in ms. It follows the `clock` option, if that has `now`. */
  now(): number;
  /** Whether a feature is in a state with this tag. If so, `<tag>.cleared` follows once none is. */
  hasTag(tag: string): boolean;
  /** What another feature `offers`. Name that feature in `needs`. */
  use<Offer>(id: string): Offer;
  /** What the features have put at an extension point, each after those that it uses. Not during `setup`. */
  extensionsAt<Point extends keyof Extensions>(point: Point): Extensions[Point][];
  /** Passes an error to the game's `onError`. */
  reportError(error: unknown): void;
}

/** What a machine is provided with, as for XState's `provide`, and the feature's life beside it. */
export type FeatureSetup<
  Machine extends AnyStateMachine = AnyStateMachine,
  Event extends EventObject = never,
> = MachineImplementationsFrom<Machine> & {
  input?: InputFrom<Machine>;
  /** For other features to `use`: what cannot travel in an event. */
  offers?: unknown;
  /** What it adds to other features, by extension point. */
  extensions?: Partial<Extensions>;
  /** Runs at each start of the menu. It may return a clean-up, which runs at the stop. */
  start?(menu: BasicMenu<Event>): unknown;
  /** Runs as the menu stops. `menu.stop()` waits for it, and a rejection goes to `onError`. */
  stop?(snapshot: SnapshotFrom<Machine>): unknown;
  /** Hears of an event that came too late for the machine. */
  afterStop?(event: EventObject): void;
};

/**
 * TypeScript drops from a list's type each item that is a subtype of another. With other names, two
 * of these can still be assigned to each other, but neither is a subtype.
 */
type Apart<Names extends PropertyKey> = (names: { [Name in Names]?: never }) => {
  [Name in Names]?: never;
};

/**
 * One part of a menu, from `defineFeature`. It adds `Fields` to the view, takes `Event` and emits
 * `Notice`.
 */
export interface Feature<
  Fields = unknown,
  Event extends EventObject = never,
  Notice extends EventObject = never,
> {
  readonly id: string;
  readonly machine?: AnyStateMachine;
  readonly needs: readonly string[];
  readonly shared?: boolean;
  readonly brings?: readonly Feature[];
  /** It is not one of the engine's. The tools look at such a feature first, and more closely. */
  readonly isGames?: boolean;
  readonly claims: readonly string[];
  readonly fields: Readonly<Record<string, (snapshot: never, state: MenuState) => unknown>>;
  readonly strings: Strings;
  readonly actions: readonly Action[];
  settings(platform: Platform): SettingRules;
  pages(facts: MenuFacts): readonly Page[];
  entries(facts: MenuFacts): readonly Entry[];
  setup(tools: FeatureTools): FeatureSetup;
  /** Never there. It only carries the types. */
  types?(fields: Fields, event: Event, notice: Notice): void;
  /** Never there either. */
  names?: Apart<keyof Fields | Event['type'] | Notice['type'] | 'id'>;
}

/** Features, lists of features that belong together, and falsy values, which are skipped. */
export type FeatureItem = Feature | readonly Feature[] | false | undefined;

type Each<Item> = Item extends readonly (infer Member)[] ? Member : Item;
type TypesOf<Item> =
  Each<Item> extends infer One
    ? One extends Feature<infer Fields, infer Event, infer Notice>
      ? { fields: (fields: Fields) => void; event: Event; notice: Notice }
      : never
    : never;

/** What a union of features adds to the view, takes and emits. */
export type FieldsOf<Item> = TypesOf<Item>['fields'] extends (fields: infer All) => void
  ? All
  : unknown;
export type EventOf<Item> = Extract<TypesOf<Item>['event'], EventObject>;
export type NoticeOf<Item> = Extract<TypesOf<Item>['notice'], EventObject>;
