import { and, assign, emit, not, or } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import { PATIENCE_MS, required, STALL_MS } from '../../../core/service.ts';
import type { LoadingNotice } from '../../play/loading/loading.types.ts';
import type { Ended } from '../session/playthrough.types.ts';

export type AutosaveEvent =
  /** Autosaves at once, as at a checkpoint. It is also the Retry of one that has failed. */
  | { type: 'autosave.now' }
  /** Lets what was waiting for a failed autosave go ahead without it. */
  | { type: 'autosave.discard' }
  /** Calls off what was waiting for a failed autosave. */
  | { type: 'autosave.cancel' };

export type AutosaveNotice =
  | { type: 'autosave.written' }
  /** Once, until an autosave has worked again. */
  | { type: 'autosave.failed'; error: Failure };

/** These must find what another window has closed on, so they wait until that is stored. */
export const READERS = ['save.continue', 'save.delete'] as const;
type Reader = { type: (typeof READERS)[number] };

type Input =
  | AutosaveEvent
  | Reader
  | Ended<'autosave.now'>
  | LoadingNotice
  | {
      type: 'save.deleted' | 'menu.hidden' | 'menu.shown' | 'saves.scanned' | 'page.entered';
      file?: string;
    };

type Request = { type: 'autosave.now' | 'saves.scan' | 'saves.discard' | 'saves.dismiss' };

const failureOf = (event: Input) => ('failure' in event ? event.failure : null);

const count = { guard: 'isPlayingASave', target: '.counting' } as const;
const catchUp = { guard: 'hasNewLastMoments', target: 'recovering' } as const;
const askForOne = ['restartInterval', 'askForOne'] as const;

/** Says when to autosave, and tells how it went. The playthrough takes the state and writes it. */
export const autosaveMachine = setup({
  types: {} as {
    /** `failure` is of the last try, unless that worked. `held` waits for what a window has closed on. */
    context: { failure: Failure | null; held: Reader | null };
    events: Input;
    emitted: AutosaveNotice | Request | Reader;
    tags: 'starting' | 'saving';
  },
  actors: { recoverAutosaves: required<undefined, void>() },
  delays: { autosave: 60_000, stall: STALL_MS, patience: PATIENCE_MS },
  guards: {
    /** Provided: a scene that has a save is running, and the menu is hidden. */
    isPlayingASave: () => false,
    /** Provided: a window has closed on a state that is not in the store yet. */
    hasLastMoments: () => false,
    /** Provided: another window has closed on one since this one last looked. */
    hasNewLastMoments: () => false,
    /** Provided: the scene has come from an older snapshot. */
    isRestored: () => false,
    /** Provided: an ending waits for an autosave that has failed. */
    isAsking: () => false,
    isNextLevel: ({ event }) => event.type === 'scene.started' && event.scene.keepsSave === true,
    isLevelChange: ({ event }) =>
      'request' in event && 'keepSave' in event.request && event.request.keepSave === true,
    hasWritten: ({ event }) => 'hasWritten' in event && event.hasWritten,
    isBadNews: ({ context, event }) => !context.failure && !!failureOf(event),
  },
  actions: {
    askForOne: emit({ type: 'autosave.now' }),
    remember: assign({ failure: ({ event }) => failureOf(event) }),
    announceWritten: emit({ type: 'autosave.written' }),
    announceFailure: emit(({ event }) => ({
      type: 'autosave.failed' as const,
      error: failureOf(event) ?? failureIn(event),
    })),
    hold: assign({ held: ({ event }) => event as Reader }),
    letGoAhead: enqueueActions(({ context: { held }, enqueue }) => {
      if (held) enqueue.emit(held);
      enqueue.assign({ held: null });
    }),
    discard: emit({ type: 'saves.discard' }),
    dismiss: emit({ type: 'saves.dismiss' }),
    rescan: emit({ type: 'saves.scan' }),
    /** Provided: starts the interval afresh. */
    restartInterval: () => {},
    /** Provided: removes what this window has noted for the next start. */
    dropNote: (_: { event: Input }) => {},
  },
}).createMachine({
  id: 'autosave',
  context: { failure: null, held: null },
  type: 'parallel',
  states: {
    // The interval is one of playing time: it goes on where it was when the game does.
    interval: {
      initial: 'paused',
      on: {
        'menu.hidden': count,
        'menu.shown': '.paused',
        'autosave.now': { actions: 'restartInterval' },
        'scene.started': [{ ...count, actions: 'restartInterval' }, { target: '.paused' }],
      },
      states: {
        paused: {},
        counting: {
          after: { autosave: { target: 'counting', reenter: true, actions: askForOne } },
        },
      },
    },
    work: {
      initial: 'starting',
      on: {
        // At both ends, as the next level may have nothing to save, or never start.
        'loading.started': { guard: 'isLevelChange', actions: askForOne },
        'scene.started': { guard: or(['isNextLevel', 'isRestored']), actions: askForOne },
        'autosave.now.ended': [
          { guard: 'hasWritten', actions: ['remember', 'announceWritten'] },
          { guard: and(['isBadNews', not('isAsking')]), actions: ['announceFailure', 'remember'] },
          { actions: 'remember' },
        ],
        'autosave.discard': { guard: 'isAsking', actions: ['dropNote', 'discard'] },
        'autosave.cancel': { guard: 'isAsking', actions: 'dismiss' },
        'save.deleted': { actions: 'dropNote' },
      },
      states: {
        starting: {
          always: [{ guard: 'hasLastMoments', target: 'recovering' }, { target: 'idle' }],
        },
        // Continue must find what the last window closed on, but Main waits only so long.
        recovering: {
          tags: 'saving',
          invoke: {
            id: 'recoverAutosaves',
            src: 'recoverAutosaves',
            onDone: { target: '.listing', actions: 'rescan' },
            onError: { target: '.listing', actions: ['announceFailure', 'rescan'] },
          },
          after: { stall: { target: 'idle', actions: 'announceFailure' } },
          initial: 'storing',
          states: {
            storing: { tags: 'starting', after: { patience: 'overdue' } },
            overdue: {},
            listing: { tags: 'starting', on: { 'saves.scanned': '#autosave.work.idle' } },
          },
        },
        idle: {
          entry: 'letGoAhead',
          on: {
            'page.entered': catchUp,
            'save.continue': { ...catchUp, actions: 'hold' },
            'save.delete': { ...catchUp, actions: 'hold' },
          },
        },
      },
    },
  },
});
