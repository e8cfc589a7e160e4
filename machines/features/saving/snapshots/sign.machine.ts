import { assign, emit } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { Failure } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';

type SignNotice =
  | { type: 'autosave.written' | 'quicksave.written' | 'quicksave.missing' }
  | { type: 'autosave.failed' | 'quicksave.failed'; error: Failure };

const show = { type: 'show', params: eventAsParams } as const;
const brief = { target: '.brief', actions: show } as const;
const written = { ...brief, actions: [show, 'relist'] } as const;
const lasting = { target: '.lasting', actions: show } as const;

/** Shows the last news of a snapshot for a moment, and a failure for long enough to read it. */
export const createSignMachine = ({ getState }: FeatureTools) =>
  setup({
    types: {} as {
      context: { news: SignNotice | null };
      events: SignNotice;
      emitted: { type: 'saves.scan'; only?: string };
    },
    delays: { sign: 2000, warning: 10_000 },
    actions: {
      show: assign((_, news: SignNotice) => ({ news })),
      clear: assign({ news: null }),
      // During play only this save's history has changed. Once the menu shows, the whole list is
      // read.
      relist: emit(() => {
        const { hidden, saves, playthrough } = getState();
        const only = hidden && saves.status === 'ready' ? playthrough?.file : undefined;
        return { type: 'saves.scan' as const, only };
      }),
    },
  }).createMachine({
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
