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
} from './feature.types.ts';
import type { Action } from './input/bindings.ts';
import type { Content, Entry, Page } from './pages/element.types.ts';
import { OVERLAY } from './pages/page-ids.ts';
import type { Platform } from './ports.ts';
import type { SettingRules, SettingValues } from './setting.types.ts';
import type { Strings } from './text/text.ts';
import type { CoreEvent, CoreNotice, MenuState } from './vocabulary.ts';

/** A value, or a function that makes it. */
type Given<Value, From> = Value | ((from: From) => Value);

/**
 * The core's own words keep the core's types, however a machine declares them. Of a machine that
 * declares none, only those that begin with the feature's id pass, or every typo would.
 */
type Own<Id extends string, Events> = Events extends EventObject
  ? string extends Events['type']
    ? { type: `${Id}.${string}`; [field: string]: unknown }
    : Exclude<Events, { type: (CoreEvent | CoreNotice)['type'] }>
  : never;
type EventsOf<Id extends string, Machine extends AnyStateMachine> = Own<
  Id,
  EventFromLogic<Machine>
>;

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
  Needed extends Feature = never,
  State = NoInfer<AllFields<Id, View, Fields, Rules> & FieldsOf<Needed>>,
  Event extends EventObject = NoInfer<EventsOf<Id, Machine> | EventOf<Needed>>,
> {
  /** Names its actor, its part of the view, and the feature itself in errors. */
  id: Id;
  /** It gets each event that it has a transition for, from the game or emitted by another feature. */
  machine?: Machine;
  /** The features that it cannot work without, or their ids. Its pages get the types of the former. */
  needs?: readonly (string | Needed)[];
  /** Several lists of features bring it along, and it counts once. */
  shared?: boolean;
  /** Features that join the menu with it, unless the menu has one of that id already. */
  brings?: readonly Feature[];
  /** Events that it is offered first. Where its present state takes one, nobody else gets it. */
  claims?: readonly string[];
  /** Becomes `view[id]`. It runs again when the snapshot, or state that it read, has changed. */
  view?(snapshot: SnapshotFrom<Machine>, state: MenuState): View;
  /** More fields of the view, each under its own name. */
  fields?: {
    [Name in keyof Fields]: (snapshot: SnapshotFrom<Machine>, state: MenuState) => Fields[Name];
  };
  /** Rules for its stored settings. They need the `settings()` feature. */
  settings?: Given<Rules, Platform>;
  pages?: Given<readonly Page<Event, State>[], MenuFacts>;
  /** What it adds to other pages, such as a button on `Main`. */
  entries?: Given<readonly Entry<Event, State>[], MenuFacts>;
  /** Modals and screens, which show over whichever page is on top. */
  dialogs?: Content<Event, State>;
  /** Its English, by key. */
  strings?: Strings;
  /** Its rebindable actions. */
  actions?: readonly Action[];
  /** Runs once for each menu, and gives the machine its input and services. */
  setup?(tools: FeatureTools): FeatureSetup<NoInfer<Machine>, Event>;
}

const made = <Value extends object, From>(given: Given<Value, From>, from: From): Value =>
  typeof given === 'function' ? given(from) : given;

/** For the engine's own features. A game gets the same through `games-feature.ts`. */
export function defineFeature<
  Id extends string,
  Machine extends AnyStateMachine = never,
  View = never,
  Fields = unknown,
  const Rules extends SettingRules = never,
  Needed extends Feature = never,
>(
  definition: FeatureDefinition<Id, Machine, View, Fields, Rules, Needed>,
): Feature<
  NoInfer<AllFields<Id, View, Fields, Rules>>,
  NoInfer<EventsOf<Id, Machine>>,
  NoInfer<Own<Id, EmittedFrom<Machine>>>
>;

export function defineFeature(
  definition: FeatureDefinition<
    string,
    AnyStateMachine,
    unknown,
    object,
    SettingRules,
    Feature,
    unknown,
    EventObject
  >,
): Feature {
  const { id, view, dialogs, needs = [], settings = {}, pages = [], entries = [] } = definition;
  return {
    claims: [],
    strings: {},
    actions: [],
    setup: () => ({}),
    ...definition,
    needs: needs.map((need) => (typeof need === 'string' ? need : need.id)),
    fields: { ...(view && { [id]: view }), ...definition.fields },
    settings: (platform) => made(settings, platform),
    pages: (facts) => made(pages, facts) as readonly Page[],
    entries: (facts) =>
      [
        ...made(entries, facts),
        ...(dialogs ? [{ page: OVERLAY, elements: dialogs }] : []),
      ] as Entry[],
  };
}
