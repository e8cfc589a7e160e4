import type { Member } from '../runtime/members.ts';

/**
 * By feature, the engine's guards that ask the device or the running scene, and not a chart. A replay
 * has neither, so a recording holds their answers.
 */
export const OUTER_GUARDS: Record<string, readonly string[]> = {
  autosave: ['hasLastMoments', 'hasNewLastMoments', 'isRestored'],
  levels: ['fitsInSave'],
  playthrough: ['canTake', 'isWorthSaving', 'isCarryUnsaved'],
  progress: ['canAutosave'],
  quicksave: ['canSave'],
  reloadBetweenScenes: ['canReload', 'isStandIn'],
  takeOver: ['hasOldSaves'],
};

/** These choose a chart's first state, which can be before any tap is there to hear them. */
const ASKED_AT_START = ['hasLastMoments', 'canReload', 'hasOldSaves'];

type Guard = (...args: unknown[]) => boolean;

/**
 * Routes those guards through `answer`, in place. Returns a function that asks again the ones that
 * choose a first state.
 */
export function routeOuterGuards(
  members: readonly Member[],
  answer: (name: string, ask: () => boolean) => boolean,
) {
  const first: Guard[] = [];
  for (const { id, logic, isGameOwned } of members) {
    const guards = (logic?.implementations.guards ?? {}) as Record<string, Guard>;
    for (const name of isGameOwned ? [] : (OUTER_GUARDS[id] ?? [])) {
      const guard = guards[name];
      if (!guard) continue;
      const routed: Guard = (...args) => answer(`${id}.${name}`, () => guard(...args));
      guards[name] = routed;
      if (ASKED_AT_START.includes(name)) first.push(routed);
    }
  }
  return () => {
    for (const guard of first) guard();
  };
}
