import { setup } from '../../../core/chart-setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Press } from '../../../core/ports.ts';

export interface GuardFields {
  /** Something has just come up over the game, and takes no press until the player has stopped pressing. */
  isGuarded: boolean;
}

export type GuardRequest = { type: 'input.guard' };

declare module '../../../core/vocabulary.ts' {
  interface Extensions {
    /** Whether a press is meant even though the player has not stopped pressing. */
    isDeliberate(press: Press): boolean;
  }
  interface Delays {
    /** The player must leave the buttons alone this long, before what has interrupted the game takes a press. 500. */
    quiet: number;
  }
}

const PRESSES = ['input.press', 'input.intent', 'element.press'] as const;
const startOver = { target: 'guarding', reenter: true } as const;

const guardMachine = setup({
  types: {} as {
    events: GuardRequest | { type: (typeof PRESSES)[number] | 'menu.hidden'; press?: Press };
  },
  guards: {
    /** Provided. */
    isStray: (_: { event: { type: string; press?: Press } }) => true,
  },
  delays: { quiet: 500 },
}).createMachine({
  id: 'inputGuard',
  initial: 'open',
  states: {
    open: { on: { 'input.guard': 'guarding' } },
    guarding: {
      after: { quiet: 'open' },
      on: {
        'input.guard': startOver,
        'input.press': { ...startOver, guard: 'isStray' },
        'input.intent': startOver,
        'element.press': startOver,
        'menu.hidden': 'open',
      },
    },
  },
});

/** After `input.guard`, swallows presses until they have paused: they were meant for the game. */
export const inputGuard: Feature<GuardFields> = defineFeature({
  id: 'inputGuard',
  shared: true,
  machine: guardMachine,
  claims: PRESSES,
  fields: { isGuarded: ({ value }) => value === 'guarding' },
  setup: ({ delays, extensionsAt }) => ({
    delays,
    guards: {
      isStray: ({ event }) =>
        !extensionsAt('isDeliberate').some(
          (test) => 'press' in event && event.press && test(event.press),
        ),
    },
  }),
});
