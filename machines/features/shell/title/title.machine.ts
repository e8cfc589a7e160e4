import { assign, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { NavigationNotice } from '../../../core/navigation/navigation.machine.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';

/** Blinks the title's cursor while it is in sight. */
export const titleMachine = setup({
  types: {} as {
    context: { isOnMain: boolean; isHidden: boolean };
    events: NavigationNotice;
    tags: 'cursor';
  },
  delays: { blink: 500 },
  guards: {
    isCursorInSight: ({ context }) => context.isOnMain && !context.isHidden,
  },
  actions: {
    followStack: assign({
      isOnMain: ({ event }) => 'stack' in event && event.stack.at(-1) === MAIN,
    }),
    followHiding: assign({ isHidden: ({ event }) => event.type === 'menu.hidden' }),
  },
}).createMachine({
  id: 'title',
  context: { isOnMain: true, isHidden: false },
  initial: 'resting',
  on: {
    'stack.changed': { actions: 'followStack' },
    'menu.hidden': { actions: 'followHiding' },
    'menu.shown': { actions: 'followHiding' },
  },
  states: {
    resting: { always: { guard: 'isCursorInSight', target: 'blinking' } },
    blinking: {
      initial: 'off',
      always: { guard: not('isCursorInSight'), target: 'resting' },
      states: {
        off: { after: { blink: 'on' } },
        on: { tags: 'cursor', after: { blink: 'off' } },
      },
    },
  },
});
