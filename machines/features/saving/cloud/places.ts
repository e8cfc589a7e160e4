import { own } from '../../../core/json.ts';
import { savedAt } from '../store/index.ts';
import type { Listed } from './catalogue.ts';
import type { Head } from './heads.ts';
import type { Round } from './round.ts';

/** Two times in the order must differ by this much, as a save may go by a date that is 1 ms off. */
export const APART = 2;

/** The progress that Continue would take. One that is not in the cloud yet has no serial. */
type Front = { order: number; serial: number; modified: number };

function frontAmong({ catalogue }: Round, heads: readonly [string, Head][]): Front | undefined {
  const [key = '', head] = heads.toSorted(([, a], [, b]) => b.order - a.order)[0] ?? [];
  const listed = own(catalogue.saves, key);
  if (!head) return undefined;
  if (listed?.object && listed.digest === head.digest) return { ...listed, order: head.order };
  return { order: head.order, serial: Infinity, modified: savedAt(head.stored) };
}

/**
 * Returns a function that gives each arriving save its time in this device's order of writes, which
 * Continue goes by. `staying` are the saves that no arrival replaces.
 */
export function createPlacer(round: Round, staying: readonly [string, Head][]) {
  let front = frontAmong(round, staying);
  return (listed: Listed, replaced?: Head) => {
    const { serial, seen = 0, modified } = listed;
    // Only where neither device knew of the other's progress is there nothing but the clocks to go by.
    if (front && front.serial > seen && modified < front.modified) {
      const behindFront = Math.min(modified, front.order - APART);
      return Math.floor(Math.max(behindFront, (replaced?.order ?? 0) + APART));
    }
    front = { order: round.device.nextTime(modified), serial, modified };
    return front.order;
  };
}
