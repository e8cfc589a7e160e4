import type { AnyStateNode } from 'xstate';
import { activeNodes, transitionId } from '../../../machines/core/charts/describe.ts';
import type { Member } from '../../../machines/core/runtime/members.ts';

/** The state that one chart is in. */
export interface ChartState {
  text: string;
  nodes: readonly AnyStateNode[];
  tags: readonly string[];
  /** The delays that are running, each with the id of the state that waits for it. */
  delays: readonly { name: string; state: string; event: string }[];
}

const states = new WeakMap<object, ChartState>();

/** Most charts have not moved since the last step, so each snapshot is read once. */
export function stateOf({ id, actor }: Member): ChartState {
  const snapshot = actor?.getSnapshot() ?? {};
  const known = states.get(snapshot);
  if (known) return known;
  const text = `${id} ${JSON.stringify(snapshot.value)}`;
  const nodes = activeNodes(snapshot);
  const delays = nodes.flatMap(({ id: state, after }) =>
    after.map(({ delay, eventType: event }) => ({ name: String(delay), state, event })),
  );
  const state = { text, nodes, delays, tags: [...(snapshot.tags ?? [])] };
  states.set(snapshot, state);
  return state;
}

function enteredWith(node: AnyStateNode): AnyStateNode[] {
  const inner = node.type === 'parallel' ? Object.values(node.states) : node.initial.target;
  return [node, ...inner.flatMap(enteredWith)];
}

/** The ids of the transitions that an event may take from a state, and of those that follow at once. */
export function transitionsFor(node: AnyStateNode, event: string): string[] {
  const all = new Set(node.transitions.get(event));
  for (const { target = [] } of all)
    for (const { always = [] } of target.flatMap(enteredWith))
      for (const next of always) all.add(next);
  return [...all].map(transitionId);
}
