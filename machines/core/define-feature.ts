import type {
  AnyStateMachine,
  EmittedFrom,
  EventFromLogic,
  EventObject,
  SnapshotFrom,
} from 'xstate';
import type {
  EventOf,
  Feature,
  FeatureSetup,
  FeatureTools,
  FieldsOf,
  MenuFacts,
  NoticeOf,
  Optional,
} from './feature.types.ts';
import type { Action } from './input/bindings.ts';
import type { Look } from './look.types.ts';
import type { Content, Entry, Page } from './pages/element.types.ts';
import { OVERLAY } from './pages/page-ids.ts';
import type { Platform } from './ports.ts';
import { idOfNeed, type Need } from './seams.ts';
import type { SettingRules, SettingValues } from './setting.types.ts';
import { SUPPLY_PREFIX, type Supplies } from './supplies.ts';
import type { Strings } from './text/text.ts';
import type { CoreEvent, CoreNotice, MenuState } from './vocabulary.ts';

/** A value, or a function that makes it. */
type Given<Value, From> = Value | ((from: From) => Value);

/**
 * The events that a feature adds to the menu's. An event that the core already has keeps the core's
 * type. A machine without types gets the events that begin with its id, so that a typo still fails.
 */
type OwnEvents<Id extends string, Events> = Events extends EventObject
  ? string extends Events['type']
    ? { type: `${Id}.${string}`; [field: string]: unknown }
    : Exclude<Events, { type: (CoreEvent | CoreNotice)['type'] }>
  : never;
type EventsOf<Id extends string, Machine extends AnyStateMachine> = OwnEvents<
  Id,
  EventFromLogic<Machine>
>;

/** Like `NoInfer`, which would stay around a union and keep its members from being told apart. */
type NoInferUnion<Union> = [Union][Union extends unknown ? 0 : never];

type AllFields<Id extends string, View, Fields, Rules extends SettingRules> = Fields &
  ([View] extends [never] ? unknown : { readonly [Key in Id]: View }) &
  ([Rules] extends [never] ? unknown : { settings: SettingValues<Rules> });

/** What `defineFeature` takes. All but `id` is optional. */
export interface FeatureDefinition<
  Id extends string,
  Machine extends AnyStateMachine,
  View,
  Fields,
  Rules extends SettingRules,
  Needed extends Need | readonly Need[] = never,
  State = NoInfer<AllFields<Id, View, Fields, Rules> & FieldsOf<Needed>>,
  Event extends EventObject = NoInfer<EventsOf<Id, Machine> | EventOf<Needed>>,
  Offer = unknown,
  Helpers = unknown,
> {
  /** Names the feature's actor, its field of the view, and the feature itself in errors. */
  id: Id;
  /**
   * The machine gets each event that it has a transition for, from the game or from another
   * feature. Pass a function to make the machine for each menu, so that its guards and actions can
   * use the tools.
   */
  machine?:
    | Machine
    | ((tools: FeatureTools<NoInfer<FieldsOf<Needed>>>, helpers: Helpers) => Machine);
  /**
   * The features that this one cannot work without. A feature object is added to the menu, unless
   * the menu has one with that id. A feature given only by its id must be added by the game.
   */
  needs?: readonly (string | Needed)[];
  /** The feature counts once, even where several lists of features include it. */
  shared?: boolean;
  /**
   * Features that join the menu with this one, unless the menu already has a feature with the same
   * id.
   */
  brings?: readonly Feature[];
  /**
   * Events that this feature is offered first. If its present state takes one, no other feature
   * gets it.
   */
  claims?: readonly string[];
  /**
   * The result becomes `view[id]`. It runs again when the snapshot, or state that it read, has
   * changed.
   */
  view?(snapshot: SnapshotFrom<Machine>, state: MenuState & NoInfer<FieldsOf<Needed>>): View;
  /** More fields of the view, each under its own name. */
  fields?: {
    [Name in keyof Fields]: (snapshot: SnapshotFrom<Machine>, state: MenuState) => Fields[Name];
  };
  /** What the feature supplies to the core, derived as the fields are. */
  supplies?: {
    [Name in keyof Supplies]?: (
      snapshot: SnapshotFrom<Machine>,
      state: MenuState,
    ) => Supplies[Name];
  };
  /** Rules for its stored settings. They need the `settings()` feature. */
  settings?: Given<Rules, Platform>;
  pages?: Given<readonly Page<Event, State>[], MenuFacts>;
  /** What it adds to other pages, such as a button on `Main`. */
  entries?: Given<readonly Entry<Event, State>[], MenuFacts>;
  /** Modals and screens, which show over whichever page is on top. */
  dialogs?: Content<Event, State>;
  /** Its CSS and its code for the DOM view. */
  look?: Look;
  /** Its English, by key. */
  strings?: Strings;
  /** Its rebindable actions. */
  actions?: readonly Action[];
  /** Runs once for each menu, and gives the machine its input and services. */
  setup?(
    tools: FeatureTools<NoInfer<FieldsOf<Needed>>>,
  ): Optional<FeatureSetup<NoInfer<Machine>, Event, Offer, NoInfer<Helpers>>>;
}

const valueOfGiven = <Value extends object, From>(given: Given<Value, From>, from: From): Value =>
  typeof given === 'function' ? given(from) : given;

export const isFeature = (given: object | string): given is Feature =>
  typeof given === 'object' && 'claims' in given;

/** The engine's own features use this. Games get the wrapper in `machines/game-features`. */
export function defineFeature<
  Id extends string,
  Machine extends AnyStateMachine = never,
  View = never,
  Fields = unknown,
  const Rules extends SettingRules = never,
  Needed extends Need | readonly Need[] = never,
  Offer = unknown,
  Helpers = unknown,
>(
  definition: FeatureDefinition<
    Id,
    Machine,
    View,
    Fields,
    Rules,
    Needed,
    NoInfer<AllFields<Id, View, Fields, Rules> & FieldsOf<Needed>>,
    NoInfer<EventsOf<Id, Machine> | EventOf<Needed>>,
    Offer,
    Helpers
  >,
): Feature<
  NoInfer<AllFields<Id, View, Fields, Rules> & FieldsOf<Needed>>,
  NoInferUnion<EventsOf<Id, Machine> | EventOf<Needed>>,
  NoInferUnion<OwnEvents<Id, EmittedFrom<Machine>> | NoticeOf<Needed>>,
  NoInfer<Offer>
>;

export function defineFeature(
  definition: FeatureDefinition<
    string,
    AnyStateMachine,
    unknown,
    object,
    SettingRules,
    Need | readonly Need[],
    unknown,
    EventObject
  >,
): Feature {
  const { id, machine, view, dialogs, brings = [], supplies = {} } = definition;
  const { settings = {}, pages = [], entries = [] } = definition;
  const needs = definition.needs?.flat() ?? [];
  const supplyFields = Object.entries(supplies).map(([name, derive]) => [
    SUPPLY_PREFIX + name,
    derive,
  ]);
  return {
    claims: [],
    strings: {},
    actions: [],
    setup: () => ({}),
    ...definition,
    ...(typeof machine === 'function'
      ? { machine: undefined, createMachine: machine }
      : { machine }),
    needs: needs.map(idOfNeed),
    brings: [...needs.filter(isFeature), ...brings],
    fields: {
      ...(view && { [id]: view }),
      ...definition.fields,
      ...Object.fromEntries(supplyFields),
    },
    settings: (platform) => valueOfGiven(settings, platform),
    pages: (facts) => valueOfGiven(pages, facts) as readonly Page[],
    entries: (facts) =>
      [
        ...valueOfGiven(entries, facts),
        ...(dialogs ? [{ page: OVERLAY, elements: dialogs }] : []),
      ] as Entry[],
  };
}
