import { assign, emit, setup } from 'xstate';

export type TitleEvent = { type: 'title.show' } | { type: 'title.hide' } | { type: 'title.click' };

/** Blinks the title's cursor while it is in sight, and counts quick clicks on it. */
export const titleMachine = setup({
  types: {
    input: {} as { secretClicks: number },
    context: {} as { secretClicks: number; clicks: number },
    events: {} as TitleEvent,
    emitted: {} as { type: 'secret.found' },
    tags: {} as 'cursor',
  },
  delays: { blink: 500, clickGap: 600 },
  guards: { isLastClick: ({ context }) => context.clicks + 1 >= context.secretClicks },
  actions: {
    countClick: assign({ clicks: ({ context }) => context.clicks + 1 }),
    forgetClicks: assign({ clicks: 0 }),
    announceSecret: emit({ type: 'secret.found' }),
  },
}).createMachine({
  id: 'title',
  context: ({ input }) => ({ ...input, clicks: 0 }),
  type: 'parallel',
  states: {
    cursor: {
      initial: 'resting',
      states: {
        resting: { on: { 'title.show': 'blinking' } },
        blinking: {
          initial: 'off',
          on: { 'title.hide': 'resting' },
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
