import { and, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { supplied } from '../../../core/supplies.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { Layout } from './touch.types.ts';

const CHANGES = [
  'menu.hidden',
  'menu.shown',
  'input.device',
  'player.joined',
  'player.left',
] as const;

export const isTouchWanted = (state: MenuState) =>
  supplied(state, 'wantsTouch') ?? state.device === 'touch';

const onChange = <const Transition>(transition: Transition) =>
  Object.fromEntries(CHANGES.map((type) => [type, transition]));

/** Shows the controls in play, for as long as somebody plays by touch. */
export const createTouchMachine = ({ getState }: FeatureTools) =>
  setup({
    types: {} as { input: Layout; context: Layout; events: { type: (typeof CHANGES)[number] } },
    guards: { isInPlay: () => getState().hidden, isWanted: () => isTouchWanted(getState()) },
  }).createMachine({
    id: 'touchControls',
    context: ({ input }) => input,
    initial: 'hidden',
    states: {
      hidden: { on: onChange({ guard: and(['isInPlay', 'isWanted']), target: 'shown' }) },
      shown: { on: onChange({ guard: not(and(['isInPlay', 'isWanted'])), target: 'hidden' }) },
    },
  });
