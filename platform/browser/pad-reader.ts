import { LET_GO, PUSH } from '../../machines/core/input/pads.ts';
import type { PadFamily, PadReading } from '../../machines/core/ports.ts';

/** The part of the Gamepad API that a pad is read through. */
export interface PadState {
  index: number;
  id?: string;
  /** Empty where the browser does not know the device. */
  mapping?: string;
  buttons: readonly { pressed: boolean; value?: number }[];
  axes: readonly number[];
}

/** An unknown device's axis counts once it has rested in the middle for this many polls, after a push. */
const POLLS_AT_REST = 6;
const MIDDLE = 0.1;

/** Chromium writes `Vendor: 054c`, Firefox begins with `054c-` or `54c-`, and Safari gives only a name. */
export function familyOf({ id = '', mapping }: { id?: string; mapping?: string }): PadFamily {
  if (mapping === '') return 'generic';
  if (/(vendor: |^)0?54c\b|dual ?(shock|sense)|playstation|\bps[345]\b/i.test(id))
    return 'playstation';
  if (/xbox|x-box|xinput/i.test(id)) return 'xbox';
  return /(vendor: |^)0?57e\b|nintendo|switch|joy-con|^pro controller/i.test(id)
    ? 'switch'
    : 'xbox';
}

/**
 * Tells which axes are sticks. Pedals, throttles and hats rest at an end, and may report 0 until they are
 * first touched, so an unknown device's axis must first be seen to spring back.
 */
function createStickFinder(isKnown: boolean) {
  const sticks = new Set<number>();
  const restAfterPush = new Map<number, number>();
  return (index: number, tilt: number) => {
    const isCentred = Math.abs(tilt) < LET_GO;
    const rest = restAfterPush.get(index);
    if (!isCentred) restAfterPush.set(index, 0);
    else if (rest !== undefined) restAfterPush.set(index, Math.abs(tilt) < MIDDLE ? rest + 1 : 0);
    if (isCentred && (isKnown || (index < 2 && rest === POLLS_AT_REST))) sticks.add(index);
    return sticks.has(index);
  };
}

/**
 * Returns a function that reads one pad at each poll: what is down, and how far each analog control
 * is pushed.
 */
export function createPadReader(pad: PadState) {
  const { mapping, buttons } = pad;
  const family = familyOf(pad);
  const isKnown = mapping !== '';
  const isStick = createStickFinder(isKnown);
  /** An unknown device may have switches that are on from the start. */
  const stuck = new Set(
    buttons.flatMap(({ pressed }, index) => (pressed && !isKnown ? index : [])),
  );
  let wasDown = new Set<string>();

  return ({ buttons, axes }: PadState): PadReading => {
    const down = new Set<string>();
    const tilts: Record<string, number> = {};
    buttons.forEach(({ pressed, value }, index) => {
      if (!pressed) stuck.delete(index);
      if (pressed && !stuck.has(index)) down.add(`Button${index}`);
      if (isKnown && value && (index === 6 || index === 7)) tilts[`Button${index}`] = value;
    });
    axes.forEach((tilt, index) => {
      if (!isStick(index, tilt) || !tilt) return;
      const code = `Axis${index}${tilt < 0 ? '-' : '+'}`;
      tilts[code] = Math.abs(tilt);
      if (Math.abs(tilt) > (wasDown.has(code) ? LET_GO : PUSH)) down.add(code);
    });
    wasDown = down;
    return { index: pad.index, family, down, tilts };
  };
}
