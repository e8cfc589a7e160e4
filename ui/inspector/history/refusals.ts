// Says in one line why something has done nothing.
import { activeNodes, describeTransition } from '../../../machines/core/charts/describe.ts';
import { isSame } from '../../../machines/core/json.ts';
import type { Delivery, Entry, Request } from './history.types.ts';
import { eventName, leavesOf } from './words.ts';

export const snapshotAfter = ({ world, actor }: Delivery) => world.get(actor)?.snapshot;

/** The fields of the context that an event has changed. */
export function changedFields(delivery: Delivery) {
  const before = Object(delivery.before?.context);
  const after = Object(snapshotAfter(delivery)?.context);
  return Object.keys({ ...before, ...after })
    .filter((key) => !isSame(before[key], after[key]))
    .map((key) => ({ key, before: before[key], after: after[key] }));
}

export function hadEffect(delivery: Delivery): boolean {
  const { before, hasActed, event } = delivery;
  const after = snapshotAfter(delivery);
  if (hasActed || event.type === 'xstate.init') return true;
  return !isSame(before?.value, after?.value) || changedFields(delivery).length > 0;
}

const wereFalse = (guards: readonly string[]) =>
  guards.length > 2
    ? `none of its ${guards.length} guards was true`
    : `the guard ${guards.join(' was false, and ')} was false`;

interface Reason {
  by: 'guard' | 'idle transition' | 'no transition';
  text: string;
}

function reasonFor({ before, event, transitions }: Delivery): Reason {
  const state = leavesOf(before?.value).join(', ');
  const last = transitions.at(-1);
  if (last?.guard) return { by: 'guard', text: `the guard ${last.guard} was true` };
  const guards =
    last?.passedOver ??
    activeNodes(before)
      .flatMap((node) => node.transitions.get(event.type) ?? [])
      .flatMap((each) => describeTransition(each).guard ?? []);
  if (guards.length > 0) return { by: 'guard', text: wereFalse(guards) };
  return last
    ? { by: 'idle transition', text: `it changes nothing in ${state}` }
    : { by: 'no transition', text: `no transition in ${state}` };
}

/** Why a machine has done nothing about an event. Undefined if it has done something. */
export const whyIgnored = (delivery: Delivery) =>
  hadEffect(delivery) ? undefined : reasonFor(delivery).text;

/** What a state that has no transition for an event would take in its place. */
function awaitedBy(delivery: Delivery) {
  if (reasonFor(delivery).by !== 'no transition') return '';
  const types = activeNodes(delivery.before)
    .filter(({ parent }) => parent)
    .flatMap(({ transitions }) => [...transitions.keys()]);
  const isFew = types.length > 0 && types.length <= 3;
  const names = types.map((type) => eventName(type, delivery.before));
  return isFew ? `, which waits for ${names.join(' or ')}` : '';
}

export interface Refusal {
  text: string;
  /** The machine to look at. */
  actor?: string;
}

function refusalOf({ event, flaw, hint, deliveries }: Request): Refusal | undefined {
  if (flaw) return { text: flaw };
  if (deliveries.some(hadEffect)) return undefined;
  // Of several machines, the one that came closest to taking it says most.
  const closest = deliveries.find((each) => reasonFor(each).by === 'guard') ?? deliveries[0];
  const why = closest
    ? `${closest.actor} ignored ${event.type}: ${whyIgnored(closest)}${awaitedBy(closest)}.`
    : `No machine that takes ${event.type} is running.`;
  return { text: hint ? `${hint} ${why}` : why, actor: closest?.actor };
}

/** All that an entry asked for in vain, and all that has failed in it. */
export function refusalsOf({ requests, failures, callbacks }: Entry): Refusal[] {
  const refusals = requests.flatMap((request) => refusalOf(request) ?? []);
  // A wrong name goes to `onError` as well, in longer words.
  if (requests.some(({ flaw }) => flaw?.startsWith('There is no')))
    return [...refusals, ...failures.filter(({ text }) => !/ no (event|page|modal) /.test(text))];
  const actor = requests.at(-1)?.deliveries.at(-1)?.actor;
  const placed = failures.map(({ text, frame, ...rest }) => {
    const origin = frame && [callbacks.at(-1), frame].filter(Boolean).join(', at ');
    return { actor, ...rest, text: origin ? `${text} (${origin})` : text };
  });
  return placed.length > 0 ? placed : refusals;
}
