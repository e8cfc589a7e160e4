// A move mostly does the same, wherever it is made. So the search makes it again only in a
// circumstance that may matter, and in which it has not been made yet.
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

type Moment = Sighting & Pick<Situation, 'footing'>;

/** What a path has used up of its bounds. A cheaper path can go further. */
const costOf = ({ faults, interruptions }: Situation) => faults + interruptions;

/** How much of where the player is can change where a move leads. */
function whereabouts(task: Task, footprint: Footprint, here: Sighting) {
  const { changesScene, goesBack, isIgnored, to } = footprint;
  const { step, isDetour } = task.move;
  if (isDetour) return [];
  // What else an engine's page shows is the state of its charts, which counts by itself.
  const isLink = !isByWorld(task) && to.page !== here.page;
  const elements = isLink && !here.showsGame ? [] : here.elements;
  if (isIgnored) return [here.spot, ...elements];
  // The plain course is followed from everywhere, to see whether it leads home.
  if (task.from.detours > 0) return isByWorld(task) ? [here.spot, ...elements] : [];
  const usesControl = 'id' in step || step.do === 'back';
  if (!usesControl || changesScene || here.showsGame) return [here.place, ...elements];
  const leavesPage = goesBack || to.depth === 1 || to.isLoading;
  return leavesPage ? [here.spot, ...elements] : elements;
}

/** A detour goes the same way however the player came to the page, but not whatever is under way. */
function underWay(task: Task, { page, states, pending, timers }: Sighting) {
  const { step, isDetour } = task.move;
  const delays = step.do === 'wait' ? states.flatMap((state) => state.delays) : [];
  const waiters = (timer: string) =>
    delays.flatMap(({ name, state }) => (name === timer ? state : []));
  return [
    ...(step.do === 'wait'
      ? [waiters(step.timer).join() + (page === 'Loading'), ...timers.flatMap(waiters)]
      : []),
    ...(isDetour ? pending : []),
    ...(isDetour && isByWorld(task) && step.do !== 'progress' ? [task.from.cause] : []),
  ];
}

const withDelays = (events: ReadonlySet<string>, { states }: Sighting) =>
  new Set([...events, ...states.flatMap(({ delays }) => delays.map(({ event }) => event))]);

/** A page can look different after progress, and the game's events do other things during play. */
function surroundings({ from }: Task, { to }: Footprint, here: Moment) {
  if (from.detours > 0 || to.isLoading || to.standIn) return [];
  const hearsGame = here.scene !== undefined && from.moves.some(({ step }) => step.do === 'send');
  return [
    ...(to.showsProgress && to.depth > from.depth ? [here.footing.progress] : []),
    ...(hearsGame ? ['during play'] : []),
  ];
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
    for (const { name, chart, hasUntaken } of footprints.takersIn(here, events)) {
      const taker = hasUntaken ? name + payload : name;
      for (const fact of hasUntaken ? ['', chart, ...facts] : [''])
        if (!offered.get(taker)?.has(fact)) offers.push({ taker, fact });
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

  /** The states that have never been sent an event, which the player can send one step later. */
  function prospects(task: Task, footprint: Footprint, here: Sighting) {
    if (!isByWorld(task)) return [];
    return footprints
      .takersIn(here, footprints.eventsAfter(footprint))
      .flatMap(({ name, hasUntaken }) => (hasUntaken && !offered.has(name) ? name : []));
  }

  const circumstancesOf = (task: Task, footprint: Footprint, here: Moment) => [
    // The name tells the rows of different files apart.
    ...(task.from.detours > 0 || isByWorld(task) ? [] : [task.move.name]),
    ...surroundings(task, footprint, here),
    ...prospects(task, footprint, here),
    ...whereabouts(task, footprint, here),
    ...underWay(task, here),
    ...gameState(task, footprint, here),
    ...newOffers(task, here, footprint.events).map(({ taker, fact }) => taker + fact),
  ];

  function newsOf(task: Task, footprint: Footprint) {
    for (const file of unfiled.get(nameOf(task))?.splice(0) ?? []) file();
    const [known, cost] = [tried.get(nameOf(task)), costOf(task.from)];
    return circumstancesOf(task, footprint, task.from).filter(
      (each) => cost < (known?.get(each) ?? Infinity),
    );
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
      return newsOf(task, footprint).length > 0;
    },
    /** Where a move has led from the same place, or at least from the same spot. */
    resultOf: (task: Task) => resultOf(task) ?? results.get(task.from.spot)?.get(task.move.name),
    /** Whether all that makes a task worth trying holds at another moment too. */
    holdsAt(task: Task, here: Moment) {
      const footprint = footprints.of(task);
      if (!footprint || here.states === task.from.states) return true;
      const there = circumstancesOf(task, footprint, here);
      return newsOf(task, footprint).every((each) => there.includes(each));
    },
    /** Whether a move is known to send an event to a state that has never been sent it. */
    breaksGround(task: Task) {
      const footprint = footprints.of(task);
      if (!footprint) return false;
      // While the search waits for one delay, others may pass.
      const events =
        task.move.step.do === 'wait' ? withDelays(footprint.events, task.from) : footprint.events;
      return newOffers(task, task.from, events).length > 0;
    },
    /** Counts a task as tried `here`, in the step that the footprints have last watched. */
    note(task: Task, here: Moment, to: Situation, isGames: boolean) {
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
