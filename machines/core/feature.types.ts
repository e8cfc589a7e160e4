import type {
  AnyActorRef,
  AnyStateMachine,
  EventObject,
  InputFrom,
  MachineImplementationsFrom,
  SnapshotFrom,
} from 'xstate';
import type { Action } from './input/bindings.ts';
import type { Controls } from './input/controls.ts';
import type { Look } from './look.types.ts';
import type { BasicMenu } from './menu.types.ts';
import type { Entry, Page } from './pages/element.types.ts';
import type { Platform } from './ports.ts';
import type { LoopCutter } from './runtime/delivery.types.ts';
import type { Extension, ExtensionPoint, Need } from './seams.ts';
import type { SettingRules } from './setting.types.ts';
import type { Strings } from './text/text.ts';
import type { Delays, MenuState } from './vocabulary.ts';

/** What is known of a menu once its features are put together. */
export interface MenuFacts {
  platform: Platform;
  /** The actions of the game, the features and the menu itself. */
  actions: readonly Action[];
  /** The rules of every feature. */
  settings: SettingRules;
  /** The English of the core, the features and the game. */
  strings: Strings;
}

/** What a feature's `setup` is handed. Call its functions later, once the menu runs. */
export interface FeatureTools<State = unknown> extends MenuFacts {
  /** The game's `delays` option. */
  delays: Partial<Delays>;
  /** `Own` names fields that only some menus have, such as the feature's own. */
  getState<Own = unknown>(): MenuState & State & Own;
  /** A time in ms, for measuring durations. It follows the `clock` option, if that has `now`. */
  now(): number;
  /** Whether any feature is in a state with this tag. */
  hasTag(tag: string): boolean;
  /** What another feature `offers`. Name that feature in `needs`. */
  use<Offer>(feature: Need<Offer> | string): Offer;
  /**
   * What the features have added at an extension point, in the order in which they were set up.
   * Call it after `setup`, once every feature has been set up.
   */
  extensionsAt<Value>(point: ExtensionPoint<Value>): readonly Value[];
  /** Passes an error to the game's `onError`. */
  reportError(error: unknown): void;
}

/** What `setup` returns: the machine's implementations, as for XState's `provide`, and the feature's hooks. */
export type FeatureSetup<
  Machine extends AnyStateMachine = AnyStateMachine,
  Event extends EventObject = never,
  Offer = unknown,
  Helpers = unknown,
> = MachineImplementationsFrom<Machine> & {
  input?: InputFrom<Machine>;
  /** The second argument of a `machine` that is a function. */
  helpers?: Helpers;
  /** What other features get from `use`. Offer only what cannot travel in an event. */
  offers?: Offer;
  /** What the feature adds at other features' extension points. */
  extensions?: readonly Extension[];
  /**
   * Returns what `menu.controls` is to be, made from what it would be without this feature. Call
   * `getMenu` later, once the menu runs.
   */
  wrapControls?(controls: Controls, getMenu: () => BasicMenu<Event>): Controls;
  /** Runs at each start of the menu. It may return a clean-up, which runs at the stop. */
  start?(menu: BasicMenu<Event>): unknown;
  /** Runs as the menu stops. `menu.stop()` waits for it, and a rejection goes to `onError`. */
  stop?(snapshot: SnapshotFrom<Machine>): unknown;
  /** Gets each event that is sent after the menu has stopped. */
  afterStop?(event: EventObject): void;
};

/**
 * In the type of a list, TypeScript drops each item that is a subtype of another, and that feature's
 * fields and events would be lost. Features with different names here are never subtypes of each
 * other, though they can still be assigned to each other.
 */
type Apart<Names extends PropertyKey> = (names: { [Name in Names]?: never }) => {
  [Name in Names]?: never;
};

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` has that type.
export type Optional<Result> = Result | void;

/** Makes a field from the snapshot of its feature's machine, if that has one. */
type Derive = (snapshot: ReturnType<AnyActorRef['getSnapshot']>, state: MenuState) => unknown;

/**
 * One part of a menu, from `defineFeature`. It adds `Fields` to the view, takes `Event`, emits
 * `Notice`, and gives `Offer` to the features that `use` it.
 */
export interface Feature<
  Fields = unknown,
  Event extends EventObject = never,
  Notice extends EventObject = never,
  Offer = unknown,
> extends Need<Offer> {
  readonly machine?: AnyStateMachine;
  /** Takes the place of `machine` where each menu makes its own. */
  createMachine?(tools: FeatureTools, helpers: unknown): AnyStateMachine;
  readonly needs: readonly string[];
  readonly shared?: boolean;
  readonly brings?: readonly Feature[];
  /**
   * The feature is the game's, not the engine's. The tools look at such a feature first, and more
   * closely.
   */
  readonly isGameOwned?: boolean;
  readonly cutLoop?: LoopCutter;
  readonly claims: readonly string[];
  readonly fields: Readonly<Record<string, Derive>>;
  readonly look?: Look;
  readonly strings: Strings;
  readonly actions: readonly Action[];
  settings(platform: Platform): SettingRules;
  pages(facts: MenuFacts): readonly Page[];
  entries(facts: MenuFacts): readonly Entry[];
  setup(tools: FeatureTools): Optional<FeatureSetup>;
  /** This and `names` only carry types, and are never set. */
  types?(fields: Fields, event: Event, notice: Notice): void;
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
