import type { AnyActorRef, AnyEventObject, InspectionEvent } from 'xstate';
import { machineOf } from '../../../machines/core/charts/describe.ts';
import { BACKGROUND_TIMERS } from '../../../machines/core/tooling/timer-names.ts';
import type { Entry } from './history.types.ts';
import { eventName, serviceName } from './words.ts';

/** A longer delay is an event of its own, and no longer a part of what set it. */
const SHORT_MS = 1000;

export const isInBackground = ({ type }: AnyEventObject) =>
  BACKGROUND_TIMERS.some((timer) => type.startsWith(`xstate.after.${timer}.`));

/**
 * An actor without an id, such as the root, gets only a serial number. Its machine's id is used
 * instead.
 */
export const actorName = (actor: AnyActorRef): string =>
  actor.id === actor.sessionId ? (machineOf(actor)?.id ?? actor.id) : actor.id;

/** Tracks where each event came from. An event stays the same object from sender to receiver. */
export function createOrigins() {
  const causes = new WeakMap<object, string>();
  /** By service and by delayed event, the entry that has set it going. */
  const starters = new WeakMap<object, Entry>();
  const delayed = new WeakSet<object>();
  const handling = new Map<string, string>();
  /** An event with no other known cause is put down to the callbacks of this page or element. */
  let lastPageCause = 'a page';

  return {
    isDelayed: (event: AnyEventObject) => delayed.has(event),
    starterOf: (thing: object) => starters.get(thing),
    note: (event: AnyEventObject, cause: string) => void causes.set(event, cause),
    /** The services of the first states are made before anyone can watch. */
    noteStart(actors: readonly AnyActorRef[], entry: Entry) {
      for (const actor of actors) starters.set(actor, entry);
    },
    noteNotice(actor: string, notice: AnyEventObject) {
      causes.set(notice, `${actor}, on ${handling.get(actor) ?? 'its start'}`);
      if (actor === 'pages' && notice.page)
        lastPageCause = notice.id ? `"${notice.id}" on ${notice.page}` : `the page ${notice.page}`;
    },
    /** Notes the services and delays that begin while `entry` is under way. */
    hear(inspected: InspectionEvent, entry: Entry | undefined) {
      const ref = inspected.actorRef as AnyActorRef;
      if (inspected.type === '@xstate.event')
        handling.set(actorName(ref), eventName(inspected.event.type, ref.getSnapshot()));
      if (inspected.type === '@xstate.actor' && entry) starters.set(ref, entry);
      if (inspected.type !== '@xstate.action') return;
      const { delay, event } = Object(inspected.action.params);
      if (typeof delay !== 'number' || !event) return;
      delayed.add(event);
      if (entry && delay <= SHORT_MS && !isInBackground(event)) starters.set(event, entry);
      else starters.delete(event);
    },
    causeOf(event: AnyEventObject, source: AnyActorRef | undefined): string {
      if (event.type === 'xstate.init') return 'the start';
      if (delayed.has(event) || event.type.startsWith('xstate.after')) return 'a delay';
      if (event.type.endsWith('.cleared')) return 'the last state with that tag';
      const sender =
        source && (machineOf(source) ? actorName(source) : `the service ${serviceName(source)}`);
      return causes.get(event) ?? sender ?? lastPageCause;
    },
  };
}

export type Origins = ReturnType<typeof createOrigins>;
