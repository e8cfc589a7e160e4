/** The part of the Gamepad API that a pad is read through. */
export interface PadState {
  buttons: readonly { pressed: boolean }[];
  axes: readonly number[];
}

const DEAD_ZONE = 0.5;
/** A pushed stick lets go well inside the dead zone, so that trembling at its edge is one push. */
const RELEASE_ZONE = 0.35;

/** The controls that are down now, given those that were. */
export function readPad({ buttons, axes }: PadState, wasDown: ReadonlySet<string>): Set<string> {
  const down = new Set<string>();
  buttons.forEach(({ pressed }, index) => {
    if (pressed) down.add(`Button${index}`);
  });
  axes.forEach((tilt, index) => {
    const code = `Axis${index}${tilt < 0 ? '-' : '+'}`;
    if (Math.abs(tilt) > (wasDown.has(code) ? RELEASE_ZONE : DEAD_ZONE)) down.add(code);
  });
  return down;
}
