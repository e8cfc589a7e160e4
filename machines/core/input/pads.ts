import type { PadReading, Tilts } from '../ports.ts';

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
