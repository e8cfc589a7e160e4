import type { AnyActorRef, AnyStateNode, EventObject } from 'xstate';

/** A chart on the bus. */
export interface Party {
  /** Event types, which may end in XState's `*`. */
  accepts: readonly string[];
  claims: readonly string[];
  actor?: AnyActorRef;
}

export const eventsOf = (node: AnyStateNode): string[] => [
  ...node.transitions.keys(),
  ...Object.values(node.states).flatMap(eventsOf),
];

const matches = (type: string, descriptors: readonly string[]) =>
  descriptors.some(
    (each) => each === type || (each.endsWith('*') && `${type}.`.startsWith(each.slice(0, -1))),
  );

const activeSnapshot = ({ actor }: Party) => {
  const snapshot = actor?.getSnapshot();
  return snapshot?.status === 'active' ? snapshot : undefined;
};

/**
 * Carries each event to every chart that accepts it, but the one that it came from. Events go one
 * at a time, in the order that they were posted, so none overtakes the news of another.
 */
export function createBus(founders: readonly Party[]) {
  let parties = founders;
  const routes = new Map<string, { claimers: Party[]; takers: Party[] }>();
  const queue: [event: EventObject, from?: Party][] = [];
  const awaitedTags = new Set<string>();
  let isDraining = false;

  function routeOf(type: string) {
    const route = routes.get(type) ?? {
      claimers: parties.filter(({ claims }) => matches(type, claims)),
      takers: parties.filter(
        ({ accepts, claims }) => matches(type, accepts) && !matches(type, claims),
      ),
    };
    routes.set(type, route);
    return route;
  }

  function takes(party: Party, event: EventObject) {
    try {
      return activeSnapshot(party)?.can(event) === true;
    } catch {
      // A guard that throws does so again at the delivery, where it is reported.
      return true;
    }
  }

  function recipientsOf(event: EventObject, from?: Party): Party[] {
    const { claimers, takers } = routeOf(event.type);
    const claimer = claimers.find((party) => party !== from && takes(party, event));
    return claimer ? [claimer] : takers.filter((party) => party !== from);
  }

  const isTagged = (tag: string) => parties.some((party) => activeSnapshot(party)?.hasTag(tag));

  function post(event: EventObject, from?: Party) {
    queue.push([event, from]);
  }

  /** Only once all is quiet, as one chart's news may be about to tag another. */
  function postClearedTags() {
    for (const tag of awaitedTags) {
      if (!isTagged(tag) && awaitedTags.delete(tag)) post({ type: `${tag}.cleared` });
    }
  }

  function deliverAll() {
    for (;;) {
      if (queue.length === 0) postClearedTags();
      const next = queue.shift();
      if (!next) return;
      for (const party of recipientsOf(...next)) {
        if (activeSnapshot(party)) party.actor?.send(next[0]);
      }
    }
  }

  /** Does some work, and only then delivers what waits. Inside a delivery, the outer one does. */
  function drain(work?: () => void) {
    if (isDraining) return work?.();
    isDraining = true;
    try {
      work?.();
      deliverAll();
    } finally {
      isDraining = false;
    }
  }

  return {
    post,
    setGuests(guests: readonly Party[]) {
      parties = [...founders, ...guests];
      routes.clear();
    },
    isQuiet: () => !isDraining && queue.length === 0,
    drain,
    /** Even from inside a delivery, for a menu that is about to stop. */
    flush: deliverAll,
    accepts: (type: string) => routeOf(type).takers.length + routeOf(type).claimers.length > 0,
    can: (event: EventObject) => recipientsOf(event).some((party) => takes(party, event)),
    awaitTag: (tag: string) => void awaitedTags.add(tag),
    hasTag: (tag: string) => isTagged(tag) && Boolean(awaitedTags.add(tag)),
    clear() {
      queue.length = 0;
      awaitedTags.clear();
    },
  };
}
