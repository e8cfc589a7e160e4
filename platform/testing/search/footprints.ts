import type { InspectionEvent } from 'xstate';
import { machineOf, transitionsTaken } from '../../../machines/core/charts/describe.ts';
import { isSame } from '../../../machines/core/json.ts';
import { isByPlayer } from '../steps.ts';
import type { Taker } from './chart-states.ts';
import { type Sighting, withoutFile } from './sighting.ts';
import type { Situation, Task } from './situation.ts';

/** What a move has been seen to do, wherever it was made. */
export interface Footprint {
  /** The types of the events that went round. */
  events: Set<string>;
  /** It runs a callback of the game's, or sets a value that one may read. */
  isGames: boolean;
  goesBack: boolean;
  changesScene: boolean;
  /** It is a press that has done nothing so far, as when a load takes all input. */
  isIgnored: boolean;
  /** The other pages and dialogs that it has brought to the front. */
  opens: ReadonlySet<string>;
  /** Where it led the first time. */
  to: Situation;
}

/** Every press sends these, so they do not tell one cause from another. */
const NAVIGATION = /^(element|page|stack|input|modal)\./;

export const isByWorld = ({ move }: Task) => !isByPlayer(move.step);

/** Controls on different pages may share an id. The rows of different files are one move. */
export function nameOf(task: Task) {
  const { name, step } = task.move;
  if (isByWorld(task)) return name;
  return `${task.from.front} ${step.do === 'press' ? withoutFile(name) : name}`;
}

/** Learns which events each move sends, and which transitions have run. */
export function createFootprints() {
  const footprints = new Map<string, Footprint>();
  const taken = new Set<string>();
  /** By page or dialog, the events that the player's moves there have sent. */
  const sentFrom = new Map<string, Set<string>>();
  let events = new Set<string>();
  let causes = new Set<string>();

  return {
    of: (task: Task) => footprints.get(nameOf(task)),
    /** Call it before a step. The function that it returns has to see the charts during the step. */
    watch() {
      events = new Set();
      causes = new Set();
      return (seen: InspectionEvent) => {
        if (seen.type === '@xstate.event' && machineOf(seen.actorRef)) events.add(seen.event.type);
        if (seen.type !== '@xstate.microstep') return;
        const { type } = seen.event;
        const ids = transitionsTaken(seen);
        // An event that a chart raises for itself shows only here.
        events.add(type);
        if (ids.length > 0 && !NAVIGATION.test(type)) causes.add(type);
        for (const id of ids) taken.add(id);
      };
    },
    /** The events that have moved a chart in the step that was last watched. */
    getCause: () => [...causes].sort().join(),
    /** Adds the step that was last watched to the footprint of its move. */
    note(task: Task, from: Sighting, to: Situation, isGames: boolean): Footprint {
      const known = footprints.get(nameOf(task));
      const isUnchanged = to.spot === from.spot && isSame(to.values, from.values);
      const footprint = {
        events: known ? new Set([...known.events, ...events]) : events,
        isGames: isGames || Boolean(known?.isGames),
        goesBack: to.depth < from.depth || Boolean(known?.goesBack),
        changesScene: (to.isLoading && to.scene !== from.scene) || Boolean(known?.changesScene),
        isIgnored: task.move.step.do === 'press' && isUnchanged && known?.isIgnored !== false,
        opens: new Set([...(known?.opens ?? []), ...(to.front === from.front ? [] : [to.front])]),
        to: known?.to ?? to,
      };
      if (!isByWorld(task))
        sentFrom.set(from.front, new Set([...(sentFrom.get(from.front) ?? []), ...events]));
      footprints.set(nameOf(task), footprint);
      return footprint;
    },
    /** The events that the player can send from where a move leads. */
    eventsAfter: ({ opens }: Footprint) =>
      new Set([...opens].flatMap((front) => [...(sentFrom.get(front) ?? [])])),
    /** The active states that would take some events, by default those of the step last watched. */
    takersIn({ states }: Sighting, sent = events): Taker[] {
      const found: Taker[] = [];
      for (const { takers } of states)
        for (const taker of takers) if (sent.has(taker.event)) found.push(taker);
      return found;
    },
    /** Whether one of a state's transitions for its event has never run. */
    hasUntaken: ({ transitions }: Taker) => transitions.some((id) => !taken.has(id)),
  };
}

export type Footprints = ReturnType<typeof createFootprints>;
