import type { AnyEventObject } from 'xstate';
import type { Delivery, Entry, World } from './history.types.ts';
import { hadEffect } from './refusals.ts';

/** A loop of short delays would otherwise make one entry grow for ever. */
const MOST_DELIVERIES = 400;
/** How many entries of one event are kept while nothing happens. A game may send it in every frame. */
const MOST_IN_VAIN = 10;

/** Keeps the last `limit` entries, and knows which of them is under way. */
export function createEntries(limit: number, getWorld: () => World) {
  const all: Entry[] = [];
  let current: Entry | undefined;
  let closing: ReturnType<typeof setTimeout> | undefined;

  /** What happens before the next task, as after an `await`, is taken to follow from the entry. */
  function resume(entry: Entry) {
    current = entry;
    closing ??= setTimeout(() => {
      current = closing = undefined;
    });
    return entry;
  }

  /** The entries of one event, since the last thing that has had an effect. */
  function sentInVain(type: string) {
    const last = all.findLastIndex((each) => !each.isRoutine && each.deliveries.some(hadEffect));
    return all.slice(last + 1).filter(({ event }) => event?.type === type);
  }

  /** The entry that has to go to make room for a new one, if any. */
  function displacedBy({ title, isRoutine, event }: Entry) {
    const last = all.at(-1);
    // A blinking cursor, or the pointer's moves, would push everything else out.
    if (isRoutine && last?.isRoutine && last.title === title) return last;
    const echoes = event && !isRoutine ? sentInVain(event.type) : [];
    if (echoes.length >= MOST_IN_VAIN) return echoes.at(-1);
    return all.length >= limit ? (all.find((each) => each.isRoutine) ?? all[0]) : undefined;
  }

  function begin(title: string, isRoutine = false, event?: AnyEventObject): Entry {
    const entry: Entry = {
      time: Date.now(),
      title,
      event,
      isRoutine,
      deliveries: [],
      requests: [],
      callbacks: [],
      failures: [],
      awaited: new Set(),
      world: getWorld(),
      version: 0,
    };
    const displaced = displacedBy(entry);
    if (displaced) all.splice(all.indexOf(displaced), 1);
    all.push(entry);
    return resume(entry);
  }

  return {
    all,
    begin,
    getCurrent: () => current,
    /** Goes on with an earlier entry, unless that is full or gone. Otherwise begins one. */
    goOn: (entry: Entry | undefined, title: string, isRoutine?: boolean) =>
      entry && entry.deliveries.length < MOST_DELIVERIES && all.includes(entry)
        ? resume(entry)
        : begin(title, isRoutine),
    add(entry: Entry, delivery: Delivery) {
      const last = entry.deliveries.at(-1);
      const isProgress = /\.(progress|reading)$/.test(delivery.event.type);
      if (isProgress && last?.event.type === delivery.event.type) entry.deliveries.pop();
      entry.deliveries.push(delivery);
    },
    clear() {
      all.length = 0;
      current = undefined;
    },
  };
}

export type Entries = ReturnType<typeof createEntries>;
