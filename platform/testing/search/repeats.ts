// A move mostly does the same, wherever it is made. So the search makes it again only in a
// circumstance that may matter, and in which it has not been made yet.
import {
  type Circumstances,
  fallback,
  type Look,
  row,
  surroundings,
  underWay,
  whereabouts,
} from './circumstances.ts';
import { type Footprint, type Footprints, isByWorld, nameOf } from './footprints.ts';
import type { Cargo, Influence } from './influence.ts';
import type { Sighting } from './sighting.ts';
import { isOnDetour, type Situation, type Task } from './situation.ts';
import { textOf } from './variety.ts';

/** A state that is sent an event, and one thing that holds meanwhile. */
interface Offer {
  taker: string;
  fact: string;
}

/** What a path has used up of its bounds. A cheaper path can go further. */
const costOf = ({ faults, interruptions }: Situation) => faults + interruptions;

/** While the search waits for one delay, others may pass. */
function eventsExpected({ from, move }: Task, { events }: Footprint) {
  if (move.step.do !== 'wait') return events;
  return new Set([
    ...events,
    ...from.states.flatMap(({ delays }) => delays.map(({ event }) => event)),
  ]);
}

export function createRepeats(footprints: Footprints, influence: Influence) {
  /** By move and circumstance, the lowest cost at which it has been tried. */
  const tried = new Map<string, Map<string, number>>();
  /** By move, the tries that are not in `tried` yet. Most moves are never asked about again. */
  const unfiled = new Map<string, (() => void)[]>();
  /** The circumstances in which a state has been sent an event, by whichever move. */
  const offered = new Map<string, Set<string>>();
  /** Where each move has led from each place and spot, the first time. */
  const results = new Map<string, Map<string, Situation>>();
  let isThorough = false;

  /**
   * The states that would take some events, where they have not been sent them yet. A transition
   * that has never run may have a guard that waits for any state of its chart, or for any tag.
   */
  function newOffers({ move }: Task, here: Sighting, events?: Set<string>) {
    // These moves send one type of event with different payloads.
    const payload = ['progress', 'fail', 'send'].includes(move.step.do) ? move.name : '';
    const facts = [here.kindOfLoad, ...here.states.flatMap(({ tags }) => tags)];
    const offers: Offer[] = [];
    for (const each of footprints.takersIn(here, events)) {
      const { name, chart } = each;
      const hasUntaken = footprints.hasUntaken(each);
      const taker = hasUntaken ? name + payload : name;
      const known = offered.get(taker);
      if (known && !hasUntaken) continue;
      for (const fact of hasUntaken ? ['', chart, ...facts] : [''])
        if (!known?.has(fact)) offers.push({ taker, fact });
    }
    return offers;
  }

  function gameState({ from, move }: Task, { isGames, to }: Footprint, here: Sighting) {
    const isCarried = (cargo: Cargo) =>
      to.page === from.page ? influence.endsAt(cargo, to.page) : influence.isOnWay(cargo, to.page);
    return [
      ...here.featureStates,
      ...(here.showsGame ? [here.page] : []),
      ...(isGames || to.dependsOnGame ? here.details : []),
      ...(isGames || move.readsValues ? [textOf(here.values)] : []),
      ...(from.detours > 0 ? [] : from.cargo.filter(isCarried).map(({ name }) => name)),
    ];
  }

  /** The states that wait for an event which the player can send from where a service or delay leads. */
  function prospects(task: Task, footprint: Footprint, here: Sighting) {
    if (!isByWorld(task)) return [];
    return footprints
      .takersIn(here, footprints.eventsAfter(footprint))
      .filter((taker) => !offered.has(taker.name) && footprints.hasUntaken(taker))
      .map(({ name }) => name);
  }

  const firstOffers: Circumstances = (task, { events }, here) =>
    newOffers(task, here, events).map(({ taker, fact }) => taker + fact);

  /** The cheapest first, as one new circumstance is enough to make a move worth trying. */
  const kinds: Circumstances[] = [
    row,
    whereabouts,
    underWay,
    surroundings,
    fallback,
    gameState,
    firstOffers,
    prospects,
  ];
  const circumstancesOf: Circumstances = (...given) => kinds.flatMap((kind) => kind(...given));

  /** Gives a test for the circumstances in which a task's move has not been tried as cheaply. */
  function isNewTo(task: Task) {
    const name = nameOf(task);
    for (const file of unfiled.get(name)?.splice(0) ?? []) file();
    const known = tried.get(name);
    const cost = costOf(task.from);
    return (circumstance: string) => cost < (known?.get(circumstance) ?? Infinity);
  }

  const resultOf = ({ from, move }: Task) => results.get(from.place)?.get(move.name);
  const isSettled = (task: Task) => task.from.isVariation && resultOf(task) !== undefined;

  return {
    /** From now on, only detours are spared. */
    beThorough() {
      isThorough = true;
    },
    /** Only a plain value has changed since the move was tried in this place. */
    isSettled,
    isWorthTrying(task: Task): boolean {
      if (task.isForced || isSettled(task)) return Boolean(task.isForced);
      const footprint = footprints.of(task);
      if (!footprint) return true;
      if (isThorough ? !task.move.isDetour : footprint.isGames && !isOnDetour(task)) return true;
      const isNew = isNewTo(task);
      return kinds.some((kind) => kind(task, footprint, task.from).some(isNew));
    },
    /** Where a move has led from the same place, or at least from the same spot. */
    resultOf: (task: Task) => resultOf(task) ?? results.get(task.from.spot)?.get(task.move.name),
    /** Whether all that makes a task worth trying holds at another moment too. */
    holdsAt(task: Task, here: Look) {
      const footprint = footprints.of(task);
      if (!footprint || here.states === task.from.states) return true;
      const isNew = isNewTo(task);
      return kinds.every((kind) => {
        const news = kind(task, footprint, task.from).filter(isNew);
        const there = news.length > 0 ? kind(task, footprint, here) : [];
        return news.every((each) => there.includes(each));
      });
    },
    /**
     * Whether a move is known to send an event to a state that has never been sent it. Detours come
     * last, so a move that is unknown by then has no later chance.
     */
    breaksGround(task: Task) {
      const footprint = footprints.of(task);
      if (!footprint) return isOnDetour(task);
      return newOffers(task, task.from, eventsExpected(task, footprint)).length > 0;
    },
    /** Counts a task as tried `here`, in the step that the footprints have last watched. */
    note(task: Task, here: Look, to: Situation, isGames: boolean) {
      const footprint = footprints.note(task, here, to, isGames);
      const name = nameOf(task);
      function file() {
        const known = tried.get(name) ?? new Map<string, number>();
        for (const each of circumstancesOf(task, footprint, here))
          known.set(each, Math.min(costOf(task.from), known.get(each) ?? Infinity));
        tried.set(name, known);
      }
      unfiled.set(name, [...(unfiled.get(name) ?? []), file]);
      for (const { taker, fact } of newOffers(task, here))
        offered.set(taker, (offered.get(taker) ?? new Set()).add(fact));
      for (const where of [task.from.place, task.from.spot]) {
        const byMove = results.get(where) ?? new Map<string, Situation>();
        if (!byMove.has(task.move.name)) results.set(where, byMove.set(task.move.name, to));
      }
    },
  };
}

export type Repeats = ReturnType<typeof createRepeats>;
