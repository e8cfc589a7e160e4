import {
  type AnyStateMachine,
  type AnyStateNode,
  type AnyTransitionDefinition,
  type InspectedMicrostepEvent,
  isMachineSnapshot,
} from 'xstate';
import { isObject } from '../json.ts';

export interface ChartTransition {
  /** Unique in its chart. */
  id: string;
  source: string;
  /** Absent where the transition only runs actions. */
  target?: string;
  /** The event's type. Empty for an `always` transition. */
  event: string;
  guard?: string;
  /** The event or delay, and the guard. */
  label: string;
  actions: string[];
}

export interface ChartState {
  id: string;
  name: string;
  isParallel: boolean;
  isInitial: boolean;
  /** Its services, and its entry and exit actions. */
  notes: string[];
  transitions: ChartTransition[];
  children: ChartState[];
}

function nameOf(thing: unknown): string {
  if (typeof thing === 'string') return thing;
  if (isObject(thing)) {
    return typeof thing.params === 'string' ? `${thing.type}(${thing.params})` : String(thing.type);
  }
  if (typeof thing !== 'function') return '';
  // A minifier renames XState's own guards and actions, so they are recognised by their properties.
  const { guards, stateValue, type } = thing as {
    guards?: unknown[];
    stateValue?: unknown;
    type?: string;
  };
  if (type) return type.replace('xstate.', '');
  if (stateValue) return `in ${JSON.stringify(stateValue).replace(/["#]/g, '')}`;
  if (guards?.length === 1) return `not ${nameOf(guards[0])}`;
  return guards?.map(nameOf).join(thing.name === 'or' ? ' or ' : ' and ') ?? thing.name;
}

function triggerOf({ eventType, source }: AnyTransitionDefinition): string {
  const [, kind, name = ''] =
    /^xstate\.(after|done\.actor|error\.actor)\.([^.]+)/.exec(eventType) ?? [];
  if (kind === 'after') {
    const ms: unknown = source.machine.implementations.delays[name];
    return typeof ms === 'number' ? `after ${name} (${ms} ms)` : `after ${name}`;
  }
  return kind?.replace('.actor', '') ?? (eventType || 'always');
}

const transitionsOf = (node: AnyStateNode): AnyTransitionDefinition[] => [
  ...[...node.transitions.values()].flat(),
  ...(node.always ?? []),
];

const ids = new WeakMap<object, string>();

/** The id is the same in every copy of a machine that `provide` makes. */
export function transitionId(transition: AnyTransitionDefinition): string {
  const { source, eventType } = transition;
  const rivals = source.transitions.get(eventType) ?? source.always ?? [];
  const id = ids.get(transition) ?? `${source.id} ${eventType} ${rivals.indexOf(transition)}`;
  ids.set(transition, id);
  return id;
}

export function describeTransition(transition: AnyTransitionDefinition): ChartTransition {
  const { source, target, guard, actions } = transition;
  return {
    id: transitionId(transition),
    source: source.id,
    target: target?.[0]?.id,
    event: transition.eventType,
    guard: guard ? nameOf(guard) : undefined,
    label: guard ? `${triggerOf(transition)} [${nameOf(guard)}]` : triggerOf(transition),
    actions: actions.map(nameOf),
  };
}

function describeState(node: AnyStateNode): ChartState {
  // XState adds actions of its own for each delay.
  const named = (actions: unknown[]) =>
    actions.filter((action) => typeof action !== 'function').map(nameOf);
  const note = (kind: string, names: string[]) =>
    names.length > 0 ? `${kind} ${names.join(', ')}` : [];
  return {
    id: node.id,
    name: node.key,
    isParallel: node.type === 'parallel',
    isInitial: node.parent?.type === 'compound' && node.parent.initial.target.includes(node),
    notes: [
      note(
        'invoke',
        node.invoke.map(({ id }) => id),
      ),
      note('entry /', named(node.entry)),
      note('exit /', named(node.exit)),
    ].flat(),
    transitions: transitionsOf(node).map(describeTransition),
    children: Object.values(node.states).map(describeState),
  };
}

/** A machine as plain data, for drawing it and for counting what a test has covered. */
export const describeChart = (machine: AnyStateMachine): ChartState => describeState(machine.root);

export const allStates = (state: ChartState): ChartState[] => [
  state,
  ...state.children.flatMap(allStates),
];

export const isMachine = (logic: unknown): logic is AnyStateMachine => 'root' in Object(logic);

/** The machine that an actor runs, if it runs one. */
export function machineOf(actor: object): AnyStateMachine | undefined {
  return 'logic' in actor && isMachine(actor.logic) ? actor.logic : undefined;
}

/**
 * The root and every active state of a machine's snapshot. Empty for any other kind of snapshot.
 */
export const activeNodes = (snapshot: object | undefined): AnyStateNode[] =>
  isMachineSnapshot(snapshot) ? snapshot._nodes : [];

export const activeStates = (snapshot: object): string[] =>
  activeNodes(snapshot).map(({ id }) => id);

/** XState's inspection event lists the transitions only in `_transitions`. */
export const transitionsTaken = ({ _transitions }: InspectedMicrostepEvent) =>
  _transitions.map(transitionId);

export const statesLeft = ({ _transitions }: InspectedMicrostepEvent) =>
  _transitions.map(({ source }) => source.id);
