import { and, assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { PATIENCE_MS, provided } from '../../../core/service.ts';
import { idOf } from './newest.ts';

/** With `file`, it is the newest progress of that save. */
export type ContinueEvent = { type: 'save.continue'; file?: string };

type Choice = { file: string; from?: string };

type Heard =
  | { type: 'saves.scanned' | 'saving.cleared' | 'loading.cancelled' | 'scene.starting' }
  | { type: 'loading.cancel' }
  | { type: 'loading.started'; request: Partial<Choice> };

interface Context {
  hasButton: boolean;
  /** The one save that this Continue is for. */
  file?: string;
  choice: Choice | null;
  /** The files that this Continue has tried, the choice among them. */
  tried: readonly string[];
}

export const continuingSetup = setup({
  types: {} as {
    input: { hasButton: boolean };
    context: Context;
    events: ContinueEvent | Heard;
    emitted: { type: 'save.load' } & Choice;
  },
  delays: { patience: PATIENCE_MS },
  guards: {
    hasNoButton: ({ context }) => !context.hasButton,
    hasChoice: ({ context }) => context.choice !== null,
    namesNoOtherSave: ({ event }) => !('file' in event),
    isOtherLoad: ({ context: { tried }, event }) =>
      'request' in event && idOf({ file: '', ...event.request }) !== tried.at(-1),
    /** Provided: nothing is being written, and the list shows all that has been. */
    isListCurrent: () => true,
    /** Provided: no load is under way. */
    mayLoad: () => true,
    /** Provided. */
    hasLoadFailed: () => false,
  },
  actions: {
    startOver: assign({
      tried: [],
      file: ({ event }) => ('file' in event ? event.file : undefined),
    }),
    load: emit(({ context }) => ({ type: 'save.load' as const, ...(context.choice as Choice) })),
    /** Takes the newest that has not been tried. */
    choose: provided,
  },
});

/** Loads the newest progress. Asked again after that has failed, it takes the next newest. */
export const continuingMachine = continuingSetup.createMachine({
  id: 'continuing',
  context: ({ input }) => ({ ...input, choice: null, tried: [] }),
  initial: 'starting',
  on: { 'save.continue': { guard: 'mayLoad', target: '.waiting', actions: 'startOver' } },
  states: {
    // Main waits for its first button, but not for a store that hangs.
    starting: {
      tags: 'starting',
      always: { guard: 'hasNoButton', target: 'idle' },
      after: { patience: 'idle' },
      on: { 'saves.scanned': 'idle' },
    },
    idle: {},
    waiting: {
      always: { guard: 'isListCurrent', target: 'choosing' },
      on: {
        'saves.scanned': {},
        'saving.cleared': {},
        'loading.started': 'idle',
        // Also sent where the write that it waits for has failed.
        'loading.cancel': 'idle',
      },
    },
    choosing: {
      entry: 'choose',
      always: [{ guard: and(['hasChoice', 'mayLoad']), target: 'loading' }, { target: 'idle' }],
    },
    loading: {
      entry: 'load',
      on: {
        'save.continue': { guard: and(['hasLoadFailed', 'namesNoOtherSave']), target: 'choosing' },
        'loading.started': { guard: 'isOtherLoad', target: 'idle' },
        'loading.cancelled': 'idle',
        'scene.starting': 'idle',
      },
    },
  },
});
