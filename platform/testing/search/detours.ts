// While a service is under way, the plain course is that it finishes. All else is a detour: a
// failure, a stall, a report of progress, an interruption. A detour goes the same way however the
// player came to it, so the search takes it again only where something differs that may matter.
import { coveredBy } from '../coverage.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import type { Move, Situation } from './frontier.ts';
import { textOf } from './variety.ts';

/** Without its words, which change with the language. */
const nameOf = ({ step }: Move) => textOf({ ...step, says: undefined });

function circumstancesOf(from: Situation, { isDetour }: Move): string[] {
  const { place, conditions, elements, details, values, cargo, detours } = from;
  return [
    // The plain course is followed from every place, to see whether it leads home.
    ...(isDetour ? [] : [place]),
    ...conditions,
    ...elements,
    ...details,
    textOf(values),
    ...(detours > 0 ? [] : cargo.map(({ name }) => name)),
  ];
}

/** Remembers the circumstances in which each move has been tried, one circumstance at a time. */
export function createDetours() {
  const tried = new Set<string>();
  const covered = new Set<string>();

  return {
    /** Says whether a move is worth trying, and if so counts it as tried. */
    admit(from: Situation, move: Move): boolean {
      const name = nameOf(move);
      const pairs = circumstancesOf(from, move).map((each) => `${name} with ${each}`);
      const isOnDetour = move.isDetour || from.detours > 0;
      if (isOnDetour && !from.isNewGround && pairs.every((pair) => tried.has(pair))) return false;
      for (const pair of pairs) tried.add(pair);
      return true;
    },
    /**
     * Call this before a step. The function that it returns says whether the step has run a state
     * or a transition for the first time.
     */
    watch({ menu }: ScriptedMenu) {
      const countBefore = covered.size;
      menu.actor.system.inspect((event) => {
        for (const id of coveredBy(event)) covered.add(id);
      });
      return () => covered.size > countBefore;
    },
  };
}
