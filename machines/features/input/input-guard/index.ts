import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { css } from './css.ts';
import { createGuardMachine, PRESSES } from './input-guard.machine.ts';

export type { GuardRequest } from './input-guard.machine.ts';
export { deliberatePress } from './seams.ts';

export interface GuardFields {
  /**
   * A page or dialog has just interrupted the game, and ignores input until the player has pressed
   * nothing for 500 ms (`delays.quiet`).
   */
  isGuarded: boolean;
}

declare module '../../../core/vocabulary.ts' {
  interface Delays {
    /**
     * A page or dialog that interrupts the game ignores input until the player has pressed nothing
     * for this long. By default 500.
     */
    quiet: number;
  }
}

/**
 * After `input.guard`, swallows presses until the player stops pressing, as they were meant for the
 * game.
 */
export const inputGuard: Feature<GuardFields> = defineFeature({
  id: 'inputGuard',
  shared: true,
  machine: createGuardMachine,
  claims: PRESSES,
  look: { css },
  fields: { isGuarded: ({ value }) => value === 'guarding' },
});
