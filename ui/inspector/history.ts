import type { AnyActorRef, AnyEventObject, InspectionEvent, Subscription } from 'xstate';
import { transitionsTaken } from '../../machines/core/charts/describe.ts';
import { withoutFiles } from '../../machines/core/recording/recorder.ts';
import { createCauses, whyIgnored } from './causes.ts';

export interface ActorState {
  ref: AnyActorRef;
  snapshot: {
    context?: unknown;
    value?: unknown;
    children?: Record<string, AnyActorRef | undefined>;
  };
  /** The context before its last change. */
  previousContext: unknown;
  /** The transitions that it took last. */
  taken: readonly string[];
}

/** The machines by id. Snapshots are immutable, so entries can share them. */
type World = ReadonlyMap<string, ActorState>;

export interface Entry {
  serial: number;
  time: number;
  actor: string;
  event: AnyEventObject;
  world: World;
  /** Who sent the event, in words. */
  cause: string;
  /** Why the event caused no transition, if it caused none. */
  ignored?: string;
}

export const actorTree = (actor: AnyActorRef): AnyActorRef[] => [
  actor,
  ...Object.values<AnyActorRef>(actor.getSnapshot().children ?? {}).flatMap(actorTree),
];

/**
 * An actor without an id, such as the root, gets only a serial number. Its machine's id is used
 * instead.
 */
const actorName = (actor: AnyActorRef): string =>
  actor.id !== actor.sessionId
    ? actor.id
    : ((actor as { logic?: { id?: string } }).logic?.id ?? actor.id);

const isBlink = (event: AnyEventObject | undefined) => event?.type.startsWith('xstate.after.blink');

/** Keeps the last `limit` events, each with the state that it led to. */
export function createHistory(limit: number, onChange: () => void) {
  const entries: Entry[] = [];
  const taking = new Map<string, string[]>();
  const causes = createCauses();
  const senders = new WeakMap<object, string>();
  let world: World = new Map();
  let serial = 0;
  let watches: Subscription[] = [];

  function release() {
    for (const watch of watches) watch.unsubscribe();
  }

  function hear(inspected: InspectionEvent) {
    const ref = inspected.actorRef as AnyActorRef;
    const actor = actorName(ref);
    if (inspected.type === '@xstate.event') {
      causes.noteArrival(actor, inspected.event);
      const source = inspected.sourceRef as AnyActorRef | undefined;
      if (source && source !== ref) senders.set(inspected.event, actorName(source));
    }
    if (inspected.type === '@xstate.microstep') {
      taking.set(actor, [...(taking.get(actor) ?? []), ...transitionsTaken(inspected)]);
    }
    if (inspected.type !== '@xstate.snapshot') return;
    onChange();
    if (!('value' in inspected.snapshot)) return;

    const snapshot = inspected.snapshot as ActorState['snapshot'];
    const [last, taken] = [world.get(actor), taking.get(actor)];
    const previousContext =
      last?.snapshot.context === snapshot.context ? last?.previousContext : last?.snapshot.context;
    world = new Map(world).set(actor, {
      ref,
      snapshot,
      previousContext,
      taken: taken?.length ? taken : (last?.taken ?? []),
    });
    taking.delete(actor);
    // The title's blinking cursor would otherwise push everything else out of the history.
    if (isBlink(inspected.event) && isBlink(entries.at(-1)?.event)) entries.pop();
    entries.push({
      serial: ++serial,
      time: Date.now(),
      actor,
      event: withoutFiles(inspected.event),
      world,
      cause: causes.of(inspected.event, senders.get(inspected.event)),
      ignored:
        taken?.length || inspected.event.type === 'xstate.init'
          ? undefined
          : whyIgnored(last?.snapshot, inspected.event),
    });
    if (entries.length > limit) entries.shift();
  }

  return {
    entries,
    hear,
    release,
    noteSent: causes.fromOutside,
    lastMoved: (actors: readonly string[]) =>
      entries.findLast(
        ({ actor, event, ignored }) =>
          actors.includes(actor) && !ignored && event.type !== 'xstate.init',
      )?.actor,
    world: () => world,
    /** Starts over from actors that may have been running for some time. */
    adopt(root: AnyActorRef) {
      const machines = [root, ...Object.values<AnyActorRef>(root.system.getAll())].filter(
        (ref) => 'value' in ref.getSnapshot(),
      );
      world = new Map(
        machines.map((ref) => [
          actorName(ref),
          { ref, snapshot: ref.getSnapshot(), previousContext: undefined, taken: [] },
        ]),
      );
      release();
      watches = machines.map((ref) => causes.watch(actorName(ref), ref));
      entries.length = 0;
      onChange();
    },
  };
}

type History = ReturnType<typeof createHistory>;

/** What the developer is looking at. */
interface Selection {
  actor: string;
  /** A past moment, or nothing for the present. */
  entry?: Entry;
}

export interface Observed {
  history: History;
  selection: Selection;
  select(change: Partial<Selection>): void;
  /** The machines at the chosen moment. */
  world(): World;
}
