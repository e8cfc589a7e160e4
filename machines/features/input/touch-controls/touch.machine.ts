import { and, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { InputDevice } from '../../../core/input/input.machine.ts';
import type { TouchGroup } from './touch.types.ts';

type Heard = { type: 'input.device'; device: InputDevice } | { type: 'menu.hidden' | 'menu.shown' };
type Context = { groups: readonly TouchGroup[] };

/** Shows the controls in play, for as long as the touch screen is the device in use. */
export const createTouchMachine = ({ getState }: FeatureTools) =>
  setup({
    types: {} as { input: Context; context: Context; events: Heard },
    guards: {
      isTouch: ({ event }) => ('device' in event ? event : getState()).device === 'touch',
      isInPlay: () => getState().hidden,
    },
  }).createMachine({
    id: 'touchControls',
    context: ({ input }) => input,
    initial: 'hidden',
    states: {
      hidden: {
        on: {
          'menu.hidden': { guard: 'isTouch', target: 'shown' },
          'input.device': { guard: and(['isTouch', 'isInPlay']), target: 'shown' },
        },
      },
      shown: {
        on: { 'menu.shown': 'hidden', 'input.device': { guard: not('isTouch'), target: 'hidden' } },
      },
    },
  });
