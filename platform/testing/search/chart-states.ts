import type { AnyMachineSnapshot, AnyStateNode } from 'xstate';
import { activeNodes, transitionId } from '../../../machines/core/charts/describe.ts';
import type { Member } from '../../../machines/core/runtime/members.ts';

/** An active state that has a transition for an event. */
export interface Taker {
  /** The state and the event. */
  name: string;
  event: string;
  /** The state of its whole chart. */
  chart: string;
  /** The ids of the transitions that the event may take, and of those that follow at once. */
  transitions: readonly string[];
}

/** The state that one chart is in. */
export interface ChartState {
  text: string;
  takers: readonly Taker[];
  tags: readonly string[];
  /** The delays that are running, each with the id of the state that waits for it. */
  delays: readonly { name: string; state: string; event: string }[];
}

function enteredWith(node: AnyStateNode): AnyStateNode[] {
  const inner = node.type === 'parallel' ? Object.values(node.states) : node.initial.target;
  return [node, ...inner.flatMap(enteredWith)];
}

function transitionsFor(node: AnyStateNode, event: string): string[] {
  const all = new Set(node.transitions.get(event));
  for (const { target = [] } of all)
    for (const { always = [] } of target.flatMap(enteredWith))
      for (const next of always) all.add(next);
  return [...all].map(transitionId);
}

function describe(text: string, snapshot: Partial<AnyMachineSnapshot>): ChartState {
  const nodes = activeNodes(snapshot);
  const takers = nodes.flatMap((node) =>
    [...node.transitions.keys()].map((event) => ({
      name: `${node.id} ${event}`,
      event,
      chart: text,
      transitions: transitionsFor(node, event),
    })),
  );
  const delays = nodes.flatMap(({ id: state, after }) =>
    after.map(({ delay, eventType: event }) => ({ name: String(delay), state, event })),
  );
  return { text, takers, delays, tags: [...(snapshot.tags ?? [])] };
}

/** Describes each state once, and knows at a glance a chart that has not moved. */
export function createStateReader() {
  const byText = new Map<string, ChartState>();
  const bySnapshot = new WeakMap<object, ChartState>();
  return function stateOf({ id, actor }: Member): ChartState {
    const snapshot = actor?.getSnapshot() ?? {};
    const known = bySnapshot.get(snapshot);
    if (known) return known;
    const text = `${id} ${JSON.stringify(snapshot.value)}`;
    const state = byText.get(text) ?? describe(text, snapshot);
    byText.set(text, state);
    bySnapshot.set(snapshot, state);
    return state;
  };
}

export type StateOf = ReturnType<typeof createStateReader>;
