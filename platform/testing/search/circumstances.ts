// The facts about a moment that may change what a move does there.
import { type Footprint, isByWorld } from './footprints.ts';
import { isByGame } from './game-moves.ts';
import type { Sighting } from './sighting.ts';
import type { Situation, Task } from './situation.ts';

export type Look = Sighting & Pick<Situation, 'footing'>;

/** One kind of circumstance, as it is `here`. */
export type Circumstances = (task: Task, footprint: Footprint, here: Look) => readonly string[];

/** Each file's row is tried by itself, but not for the files that a detour has left behind. */
export const row = (task: Task) =>
  task.from.detours > 0 || isByWorld(task) ? [] : [task.move.name];

/** How much of where the player is can change where a move leads. */
export function whereabouts(task: Task, footprint: Footprint, here: Sighting) {
  const { changesScene, goesBack, isIgnored, to } = footprint;
  const { step, isDetour } = task.move;
  if (isDetour) return [];
  // A link on one of the engine's pages does not depend on its neighbours.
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

/**
 * A detour goes the same way however the player came to the page, but not whatever is under way. Where
 * the game has no part, the other services matter only through the states that wait for them.
 */
export function underWay(task: Task, { isGames }: Footprint, here: Sighting) {
  const { page, states, pending, timers, showsGame } = here;
  const { step, isDetour } = task.move;
  const delays = step.do === 'wait' ? states.flatMap((state) => state.delays) : [];
  const waiters = (timer: string) =>
    delays.flatMap(({ name, state }) => (name === timer ? state : []));
  return [
    ...(step.do === 'wait'
      ? [waiters(step.timer).join() + (page === 'Loading'), ...timers.flatMap(waiters)]
      : []),
    ...(isDetour && (isGames || showsGame) ? pending : []),
    ...(isDetour && isByWorld(task) && step.do !== 'progress' ? [task.from.cause] : []),
  ];
}

/** If Continue fails, it offers the save before. So it is tried, and failed, with several saves too. */
export function fallback({ move: { step } }: Task, { events }: Footprint, here: Sighting) {
  const isConcerned = here.isLoading ? step.do === 'fail' : events.has('save.continue');
  return isConcerned && here.canFallBack ? ['a save to fall back on'] : [];
}

/**
 * For a move that has led somewhere new. The page that it opens may look different after progress,
 * and the game's own events may do other things there while a scene runs.
 */
export function surroundings({ from }: Task, { to }: Footprint, here: Look) {
  if (from.detours > 0 || to.isLoading || to.standIn) return [];
  const hearsScene = here.scene !== undefined && from.moves.some(({ step }) => isByGame(step));
  return [
    ...(to.showsProgress && to.depth > from.depth ? [here.footing.progress] : []),
    ...(hearsScene ? ['during play'] : []),
  ];
}
