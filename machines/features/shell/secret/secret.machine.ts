import { assign, emit } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';

/** The options of `secret`. */
export interface Secret {
  /**
   * The name of the example save to load. It need not be on the Examples page. Only this option
   * needs `saves()`.
   */
  example?: string;
  /** How many clicks it takes, each within 600 ms of the last (`delays.clickGap`). By default 5. */
  clicks?: number;
}

/** Counts quick clicks on the title. */
export const secretMachine = setup({
  types: {} as {
    input: Secret;
    context: { example: string | null; clicks: number; counted: number };
    events: { type: 'title.click' };
    emitted: { type: 'secret.found' } | { type: 'example.load'; name: string };
  },
  delays: { clickGap: 600 },
  guards: { isLastClick: ({ context }) => context.counted + 1 >= context.clicks },
  actions: {
    countClick: assign({ counted: ({ context }) => context.counted + 1 }),
    forgetClicks: assign({ counted: 0 }),
    announceSecret: emit({ type: 'secret.found' }),
    loadExample: enqueueActions(({ context: { example }, enqueue }) => {
      if (example !== null) enqueue.emit({ type: 'example.load', name: example });
    }),
  },
}).createMachine({
  id: 'secret',
  context: ({ input: { example = null, clicks = 5 } }) => ({ example, clicks, counted: 0 }),
  initial: 'idle',
  on: {
    'title.click': [
      { guard: 'isLastClick', target: '.idle', actions: ['announceSecret', 'loadExample'] },
      { target: '.counting', actions: 'countClick' },
    ],
  },
  states: { idle: { entry: 'forgetClicks' }, counting: { after: { clickGap: 'idle' } } },
});
