import type { MenuState } from '../../../core/vocabulary.ts';

const FACTORS = { normal: 1, long: 10, none: Infinity };
export type TimeLimits = keyof typeof FACTORS;

/** `accessibility` exists only if the menu has that feature. */
type State = MenuState & { accessibility?: { timeLimits: TimeLimits } };

/** How many times as long the player wants each time limit to be. */
export const timeFactorIn = ({ accessibility }: State) =>
  FACTORS[accessibility?.timeLimits ?? 'normal'];

export const hasTimeLimit = (state: State) => Number.isFinite(timeFactorIn(state));

/**
 * A timer cannot run for ever. Where there is no limit, the timer fires as usual and a guard
 * ignores it.
 */
export const timeLimitIn = (state: State, usual: number) =>
  hasTimeLimit(state) ? usual * timeFactorIn(state) : usual;
