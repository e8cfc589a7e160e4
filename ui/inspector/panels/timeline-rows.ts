import { h } from '../dom.ts';
import type { Delivery, Entry } from '../history/history.types.ts';
import {
  changedFields,
  hadEffect,
  refusalsOf,
  snapshotAfter,
  whyIgnored,
} from '../history/refusals.ts';
import { eventName, isPlumbing, pathsOf, payloadOf, preview } from '../history/words.ts';

const SHORT_VALUE = 32;

const clockOf = (time: number) =>
  h('time', {}, new Date(time).toLocaleTimeString('en-GB', { hour12: false }));

function stateChangeOf(delivery: Delivery): string {
  const [before, after] = [
    pathsOf(delivery.before?.value),
    pathsOf(snapshotAfter(delivery)?.value),
  ];
  const [left, entered] = [
    before.filter((path) => !after.includes(path)),
    after.filter((path) => !before.includes(path)),
  ];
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
  const { actor, event, cause } = delivery;
  const [why, payload, change] = [
    whyIgnored(delivery),
    payloadOf(event, 160),
    stateChangeOf(delivery),
  ];
  const fields = contextChangesOf(delivery);
  return [
    h('b', {}, actor),
    eventName(event.type),
    payload && h('code', { title: payloadOf(event, 2000) }, payload),
    change && h('small', { class: 'change' }, change),
    fields.length > 0 && h('small', { class: 'fields' }, ...fields),
    h('small', {}, `from ${cause}`),
    why && h('small', { class: isRefused && 'refused' }, `ignored: ${why}`),
  ];
}

/** The features whose state an entry has changed, in their order. */
function movesOf({ deliveries }: Entry): string {
  const moved = deliveries.filter((each) => each.event.type !== 'xstate.init' && hadEffect(each));
  const names = [...new Set(moved.map(({ actor }) => actor))];
  return names.filter((name) => !isPlumbing(name)).join(' › ');
}

/** The services that have answered. One that has failed is among the refusals. */
const answersOf = ({ deliveries }: Entry) =>
  deliveries.flatMap(({ event: { type } }) =>
    type.startsWith('xstate.done.actor.') ? eventName(type) : [],
  );

export function entryContent(entry: Entry) {
  const [refusals, moves] = [refusalsOf(entry), movesOf(entry)];
  const ran = entry.callbacks.map((name) => `ran ${name}`);
  const outcome = [...new Set(ran), moves, ...new Set(answersOf(entry))].filter(Boolean).join('; ');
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
