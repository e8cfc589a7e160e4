import { assign, emit, not, setup } from 'xstate';
import type { NavigationNotice } from '../../core/navigation/navigation.machine.ts';

export type TitleEvent =
  | Extract<NavigationNotice, { type: 'stack.changed' | 'menu.hidden' | 'menu.shown' }>
  | { type: 'title.click' };

export interface TitleInput {
  hasCursor: boolean;
  secretClicks: number;
}

/** Blinks the title's cursor while it is in sight, and counts quick clicks on it. */
export const titleMachine = setup({
  types: {
    input: {} as TitleInput,
    context: {} as TitleInput & { clicks: number; isOnMain: boolean; isHidden: boolean },
    events: {} as TitleEvent,
    emitted: {} as { type: 'secret.found' },
    tags: {} as 'cursor',
  },
  delays: { blink: 500, clickGap: 600 },
  guards: {
    isCursorInSight: ({ context }) => context.hasCursor && context.isOnMain && !context.isHidden,
    isLastClick: ({ context }) => context.clicks + 1 >= context.secretClicks,
  },
  actions: {
    followStack: assign({
      isOnMain: ({ event }) => 'stack' in event && event.stack.at(-1) === 'Main',
    }),
    followHiding: assign({ isHidden: ({ event }) => event.type === 'menu.hidden' }),
    countClick: assign({ clicks: ({ context }) => context.clicks + 1 }),
    forgetClicks: assign({ clicks: 0 }),
    announceSecret: emit({ type: 'secret.found' }),
  },
}).createMachine({
  id: 'title',
  context: ({ input }) => ({ ...input, clicks: 0, isOnMain: true, isHidden: false }),
  type: 'parallel',
  states: {
    cursor: {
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
    },
    secret: {
      initial: 'idle',
      on: {
        'title.click': [
          { guard: 'isLastClick', target: '.idle', actions: 'announceSecret' },
          { target: '.counting', actions: 'countClick' },
        ],
      },
      states: { idle: { entry: 'forgetClicks' }, counting: { after: { clickGap: 'idle' } } },
    },
  },
});
