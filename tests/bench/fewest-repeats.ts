// Stands in for the search's `repeats.ts`, to measure how fast a search can be that gives up on bugs.
import { isByWorld } from '../../platform/testing/search/footprints.ts';
import { createRepeats as createUsual } from '../../platform/testing/search/repeats.ts';

/** Repeats a move only to let a service end, or to send an event to a state that has never had it. */
export function createRepeats(footprints, influence) {
  const usual = createUsual(footprints, influence);
  const isNeeded = (task) =>
    task.isForced ||
    !footprints.of(task) ||
    (isByWorld(task) && !task.move.isDetour) ||
    usual.breaksGround(task);
  return {
    ...usual,
    isWorthTrying: (task) => isNeeded(task) && usual.isWorthTrying(task),
    // A move that is spared is taken to lead where it first did, or its page would be a dead end.
    resultOf: (task) => usual.resultOf(task) ?? footprints.of(task)?.to,
  };
}
