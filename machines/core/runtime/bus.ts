import type { AnyActorRef, AnyStateNode, EventObject } from 'xstate';
import { checks } from '../checks/index.ts';
import type { Delivery, LoopCutter, LoopTools } from './delivery.types.ts';

/** A chart on the bus. */
export interface Party {
  id: string;
  cutLoop?: LoopCutter;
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
 * Each of the game's features brings a loop cutter. In development a menu without such a feature
 * has one too, for its callbacks.
 */
const loopCutterOf = (parties: readonly Party[]) =>
  parties.find(({ cutLoop }) => cutLoop)?.cutLoop ?? checks?.cutLoop;

/**
 * Carries each event to every chart that accepts it, except its sender. Events go one at a time, in
 * the order in which they were posted, so none overtakes another.
 */
export function createBus(members: readonly Party[], loopTools: LoopTools) {
  let parties = members;
  let cutLoop = loopCutterOf(parties);
  const routes = new Map<string, { claimers: Party[]; takers: Party[] }>();
  const queue: Delivery[] = [];
  let underWay: Delivery | undefined;
  /** The tags that are set, and whose clearing some chart has a transition for. */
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

  function recipientsOf(event: EventObject, from?: Delivery['from']): Party[] {
    const { claimers, takers } = routeOf(event.type);
    const claimer = claimers.find((party) => party !== from && takes(party, event));
    return claimer ? [claimer] : takers.filter((party) => party !== from);
  }

  const accepts = (type: string) => routeOf(type).takers.length + routeOf(type).claimers.length > 0;
  const hasTag = (tag: string) => parties.some((party) => activeSnapshot(party)?.hasTag(tag));

  function post(event: EventObject, from?: Party) {
    queue.push({ event, from, cause: underWay });
  }

  /** Called only when the queue is empty, as a waiting event may be about to set the tag again. */
  function postClearedTags() {
    for (const tag of awaitedTags) {
      if (!hasTag(tag) && awaitedTags.delete(tag)) post({ type: `${tag}.cleared` });
    }
  }

  function deliver(delivery: Delivery) {
    const { event, from } = delivery;
    const recipients = recipientsOf(event, from);
    if (cutLoop?.(delivery, queue, loopTools, recipients)) return;
    for (const party of recipients) {
      if (activeSnapshot(party)) party.actor?.send(event);
    }
  }

  function deliverAll() {
    for (;;) {
      if (queue.length === 0) postClearedTags();
      underWay = queue.shift();
      if (!underWay) return;
      deliver(underWay);
    }
  }

  /**
   * Does some work, and only then delivers the waiting events. Inside a delivery, the outer `drain`
   * delivers them.
   */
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
      parties = [...members, ...guests];
      cutLoop = loopCutterOf(parties);
      routes.clear();
    },
    isQuiet: () => !isDraining && queue.length === 0,
    drain,
    /**
     * Delivers the waiting events even from inside a delivery, for a menu that is about to stop.
     */
    flush: deliverAll,
    accepts,
    can: (event: EventObject) => recipientsOf(event).some((party) => takes(party, event)),
    hasTag,
    /** Posts `<tag>.cleared` for each of these tags, once no chart is in a state with that tag. */
    awaitTags(tags: Iterable<string>) {
      for (const tag of tags) if (accepts(`${tag}.cleared`)) awaitedTags.add(tag);
    },
    clear() {
      queue.length = 0;
      awaitedTags.clear();
    },
  };
}
