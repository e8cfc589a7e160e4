import { assign } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { Failure } from '../../../core/errors/failure.ts';
import { provided } from '../../../core/service.ts';
import type { SnapshotEnded } from '../session/playthrough.types.ts';

export type SignNotice =
  | { type: 'autosave.written' }
  | { type: 'autosave.failed'; error: Failure }
  | { type: 'quicksave.written' }
  | { type: 'quicksave.failed'; error: Failure }
  | { type: 'quicksave.missing' };

const brief = { target: '.brief', actions: 'show' } as const;
const lasting = { target: '.lasting', actions: 'show' } as const;

export const signSetup = setup({
  types: {} as { context: { news: SignNotice | null }; events: SignNotice | SnapshotEnded },
  delays: { sign: 2000, warning: 10_000 },
  guards: { hasWritten: ({ event }) => 'hasWritten' in event && event.hasWritten },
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
    'snapshot.ended': { guard: 'hasWritten', actions: 'relist' },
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
