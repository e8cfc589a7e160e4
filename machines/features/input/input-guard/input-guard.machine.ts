import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Press } from '../../../core/ports.ts';
import { deliberatePress } from './seams.ts';

export type GuardRequest = { type: 'input.guard' };

export const PRESSES = ['input.press', 'input.intent', 'element.press'] as const;

type Heard =
  | { type: 'input.press'; press: Press }
  | { type: 'input.intent' | 'element.press' | 'menu.hidden' };

const startOver = { target: 'guarding', reenter: true } as const;

/** Swallows each press until there has been none for a moment. */
export const createGuardMachine = ({ extensionsAt, delays: { quiet = 500 } }: FeatureTools) =>
  setup({
    types: {} as { events: GuardRequest | Heard },
    guards: {
      isStray: ({ event }) =>
        !(
          'press' in event && extensionsAt(deliberatePress).some((isMeant) => isMeant(event.press))
        ),
    },
    delays: { quiet },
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
