import type { PadReading, Tilts } from '../ports.ts';

/** A stick, on a pad or on the screen, counts as pressed beyond this tilt. */
export const PUSH = 0.5;
/** This is well below `PUSH`, so that a stick that trembles at the threshold pushes once. */
export const LET_GO = 0.35;

/** A driver's virtual copy of a pad poses as an Xbox pad, so these families are the real one's. */
export const isRealFamily = ({ family }: PadReading) =>
  family === 'playstation' || family === 'switch';

/** The farthest that any of several pads is pushed, for each control. */
export function strongestOf(all: readonly Tilts[]): Tilts {
  const strongest: Record<string, number> = {};
  for (const [code, tilt] of all.flatMap(Object.entries))
    strongest[code] = Math.max(tilt, strongest[code] ?? 0);
  return strongest;
}
