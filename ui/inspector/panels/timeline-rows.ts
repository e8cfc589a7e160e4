import { h } from '../dom.ts';
import type { ActorState, Delivery, Entry } from '../history/history.types.ts';
import {
  changedFields,
  hadEffect,
  refusalsOf,
  snapshotAfter,
  whyIgnored,
} from '../history/refusals.ts';
import { isPlumbing, leavesOf, pathsOf, payloadOf, preview } from '../history/words.ts';

const SHORT_VALUE = 32;

const clockOf = (time: number) =>
  h('time', {}, new Date(time).toLocaleTimeString('en-GB', { hour12: false }));

function stateChangeOf(delivery: Delivery): string {
  const before = pathsOf(delivery.before?.value);
  const after = pathsOf(snapshotAfter(delivery)?.value);
  const left = before.filter((path) => !after.includes(path));
  const entered = after.filter((path) => !before.includes(path));
  return delivery.before && entered.length > 0 ? `${left.join(', ')} › ${entered.join(', ')}` : '';
}

/** A long value is only named. The Context panel has all of it. */
function contextChangesOf(delivery: Delivery) {
  if (!delivery.before) return [];
  const isShort = (text: string) => text.length <= SHORT_VALUE;
  return changedFields(delivery).map(({ key, before, after }) => {
    const [was, now] = [preview(before, 99), preview(after, 99)];
    if (!isShort(now)) return h('span', {}, `${key}: …`);
    return h('span', {}, `${key}: `, isShort(was) && h('del', {}, was), now);
  });
}

/** Who has had which event from whom, and what has come of it. */
export function deliveryContent(delivery: Delivery, isRefused: boolean) {
  const { actor, event, name, cause } = delivery;
  const why = whyIgnored(delivery);
  const payload = payloadOf(event, 160);
  const change = stateChangeOf(delivery);
  const fields = contextChangesOf(delivery);
  return [
    h('b', {}, actor),
    name,
    payload && h('code', { title: payloadOf(event, 2000) }, payload),
    change && h('small', { class: 'change' }, change),
    fields.length > 0 && h('small', { class: 'fields' }, ...fields),
    h('small', {}, `from ${cause}`),
    why && h('small', { class: isRefused && 'refused' }, `ignored: ${why}`),
  ];
}

/** Where a machine is: in its states, or on a page, if it is the navigation of a visible menu. */
function placeOf(actor: string, { value, context }: ActorState['snapshot'] = {}): string {
  const isOnPage = actor === 'navigation' && value === 'visible';
  return isOnPage ? Object(context).stack.at(-1) : leavesOf(value).join(', ');
}

/** The features that an entry has moved, in their order, each with its new place if it has one. */
function movesOf({ deliveries }: Entry): string {
  const moves = deliveries.filter(
    (each) => each.event.type !== 'xstate.init' && hadEffect(each) && !isPlumbing(each.actor),
  );
  const lastMoves = new Map(moves.map((move) => [move.actor, move]));
  return [...lastMoves]
    .map(([actor, last]) => {
      const from = placeOf(actor, moves.find((move) => move.actor === actor)?.before);
      const to = placeOf(actor, snapshotAfter(last));
      return from === to ? actor : `${actor} (${to})`;
    })
    .join(' › ');
}

/** The services that have answered. One that has failed is among the refusals. */
const answersOf = ({ deliveries }: Entry) =>
  deliveries.flatMap(({ event, name }) =>
    event.type.startsWith('xstate.done.actor.') ? name : [],
  );

function outcomeOf(entry: Entry): string {
  const { requests, callbacks } = entry;
  const remark = requests.length === 1 && requests[0]?.remark;
  const ran = callbacks.map((name) => `ran ${name}`);
  const effects = remark ? [remark] : [movesOf(entry), ...new Set(answersOf(entry))];
  return [...new Set(ran), ...effects].filter(Boolean).join('; ');
}

export function entryContent(entry: Entry) {
  const refusals = refusalsOf(entry);
  const outcome = outcomeOf(entry);
  return [
    clockOf(entry.time),
    h('strong', { title: entry.event && preview(entry.event) }, entry.title),
    refusals.length === 0 && outcome && h('small', { class: 'outcome', title: outcome }, outcome),
    entry.awaited.size > 0 &&
      h('small', { class: 'awaited' }, `waiting for ${[...entry.awaited].join(', ')}`),
    ...[...new Set(refusals.map(({ text }) => text))].map((text) =>
      h('small', { class: 'refused' }, text),
    ),
  ];
}

/** Whether an event was asked for, and no machine has done anything about it. */
export const isRefused = (delivery: Delivery, { requests }: Entry) =>
  requests.some(({ deliveries }) => deliveries.includes(delivery) && !deliveries.some(hadEffect));
