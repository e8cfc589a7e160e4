import { and, assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { present } from '../../../core/present.ts';
import { PATIENCE_MS } from '../../../core/service.ts';
import { isListCurrent } from '../saves/index.ts';
import { idOf, newestIn } from './newest.ts';

/**
 * Loads the newest save, autosave or quicksave, and does nothing if there is none. With `file`, it
 * loads the newest progress of that save.
 */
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

/** Loads the newest progress. If that fails and the player asks again, it takes the next newest. */
export const createContinuingMachine = ({ getState, hasTag }: FeatureTools) =>
  setup({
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
      isListCurrent: () => isListCurrent({ getState, hasTag }),
      /** No load is under way, though one may have failed. */
      mayLoad: () => getState().loading?.error !== null,
      hasLoadFailed: () => Boolean(getState().loading?.error),
    },
    actions: {
      startOver: assign({
        tried: [],
        file: ({ event }) => ('file' in event ? event.file : undefined),
      }),
      load: emit(({ context }) => ({ type: 'save.load' as const, ...present(context.choice) })),
      /** Takes the newest that has not been tried. */
      choose: assign(({ context: { tried, file: only } }) => {
        const newest = newestIn(getState().saves, tried, only);
        if (!newest) return { choice: null };
        const { file, from } = newest;
        return { choice: { file, ...(from && { from }) }, tried: [...tried, idOf(newest)] };
      }),
    },
  }).createMachine({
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
          // This is also sent when the write that Continue waits for has failed.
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
          'save.continue': {
            guard: and(['hasLoadFailed', 'namesNoOtherSave']),
            target: 'choosing',
          },
          'loading.started': { guard: 'isOtherLoad', target: 'idle' },
          'loading.cancelled': 'idle',
          'scene.starting': 'idle',
        },
      },
    },
  });
