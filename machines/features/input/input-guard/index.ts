import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { css } from './css.ts';
import { createGuardMachine, PRESSES } from './input-guard.machine.ts';

export type { GuardRequest } from './input-guard.machine.ts';
export { deliberatePress } from './seams.ts';

export interface GuardFields {
  /** Something has just come up over the game, and takes no press until the player has stopped pressing. */
  isGuarded: boolean;
}

declare module '../../../core/vocabulary.ts' {
  interface Delays {
    /** The player must leave the buttons alone this long, before what has interrupted the game takes a press. 500. */
    quiet: number;
  }
}

/** After `input.guard`, swallows presses until they have paused: they were meant for the game. */
export const inputGuard: Feature<GuardFields> = defineFeature({
  id: 'inputGuard',
  shared: true,
  machine: createGuardMachine,
  claims: PRESSES,
  look: { css },
  fields: { isGuarded: ({ value }) => value === 'guarding' },
});
