import { assign, setup } from 'xstate';
import type { Failure } from '../../../core/errors/failure.ts';

export type SignNotice =
  | { type: 'autosave.written' }
  | { type: 'autosave.failed'; error: Failure }
  | { type: 'quicksave.written' }
  | { type: 'quicksave.failed'; error: Failure }
  | { type: 'quicksave.missing' };

const brief = { target: '.brief', actions: 'show' } as const;
const lasting = { target: '.lasting', actions: 'show' } as const;

/** Shows the last news of a snapshot for a moment, and a failure for long enough to read it. */
export const signMachine = setup({
  types: { context: {} as { news: SignNotice | null }, events: {} as SignNotice },
  delays: { sign: 2000, warning: 10_000 },
  actions: { show: assign({ news: ({ event }) => event }), clear: assign({ news: null }) },
}).createMachine({
  id: 'snapshots',
  context: { news: null },
  initial: 'blank',
  on: {
    'autosave.written': brief,
    'autosave.failed': lasting,
    'quicksave.written': brief,
    'quicksave.missing': brief,
    'quicksave.failed': lasting,
  },
  states: {
    blank: { entry: 'clear' },
    brief: { after: { sign: 'blank' } },
    lasting: { after: { warning: 'blank' } },
  },
});
