import type { AnyEventObject } from 'xstate';
import type { Delivery, Entry, World } from './history.types.ts';

/** A loop of short delays would otherwise make one entry grow for ever. */
const MOST_DELIVERIES = 400;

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

  function begin(title: string, isRoutine = false, event?: AnyEventObject): Entry {
    const last = all.at(-1);
    // A blinking cursor, or the pointer's moves, would push everything else out.
    if (isRoutine && last?.isRoutine && last.title === title) all.pop();
    if (all.length >= limit)
      all.splice(
        Math.max(
          0,
          all.findIndex((each) => each.isRoutine),
        ),
        1,
      );
    const lists = {
      deliveries: [],
      requests: [],
      callbacks: [],
      failures: [],
      awaited: new Set<string>(),
    };
    const entry = {
      time: Date.now(),
      title,
      event,
      isRoutine,
      ...lists,
      world: getWorld(),
      version: 0,
    };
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
