import { assign } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { Failure } from '../../../core/errors/failure.ts';
import { provided } from '../../../core/service.ts';

type SignNotice =
  | { type: 'autosave.written' | 'quicksave.written' | 'quicksave.missing' }
  | { type: 'autosave.failed' | 'quicksave.failed'; error: Failure };

const brief = { target: '.brief', actions: 'show' } as const;
const written = { ...brief, actions: ['show', 'relist'] } as const;
const lasting = { target: '.lasting', actions: 'show' } as const;

export const signSetup = setup({
  types: {} as { context: { news: SignNotice | null }; events: SignNotice },
  delays: { sign: 2000, warning: 10_000 },
  actions: {
    show: assign({ news: ({ event }) => event as SignNotice }),
    clear: assign({ news: null }),
    /** Provided: asks for the list again. */
    relist: provided,
  },
});

/** Shows the last news of a snapshot for a moment, and a failure for long enough to read it. */
export const signMachine = signSetup.createMachine({
  id: 'snapshots',
  context: { news: null },
  initial: 'blank',
  on: {
    'autosave.written': written,
    'autosave.failed': lasting,
    'quicksave.written': written,
    'quicksave.missing': brief,
    'quicksave.failed': lasting,
  },
  states: {
    blank: { entry: 'clear' },
    brief: { after: { sign: 'blank' } },
    lasting: { after: { warning: 'blank' } },
  },
});
