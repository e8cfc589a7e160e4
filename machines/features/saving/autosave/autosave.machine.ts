import { and, assign, emit, not, or } from 'xstate';
import { enqueueActions, eventAsParams, setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { PATIENCE_MS, STALL_MS, service } from '../../../core/service.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { LoadingNotice } from '../../play/loading/index.ts';
import type { Ended } from '../session/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import type { Recovery } from './recover.ts';

export type AutosaveEvent =
  /** Autosaves at once, as at a checkpoint. It also retries a failed autosave. */
  | { type: 'autosave.now' }
  /** Gives up a failed autosave. Whatever was waiting for it, such as Leave, goes ahead. */
  | { type: 'autosave.discard' }
  /** Cancels whatever was waiting for a failed autosave, so the player stays in the scene. */
  | { type: 'autosave.cancel' };

export type AutosaveNotice =
  /** An autosave has been stored. */
  | { type: 'autosave.written' }
  /** An autosave has failed. It is not emitted again until an autosave has worked. */
  | { type: 'autosave.failed'; error: Failure };

/**
 * These events must see the state that another window closed on, so they wait until it is stored.
 */
export const READERS = ['save.continue', 'save.delete'] as const;
type Reader = { type: (typeof READERS)[number] };

export interface Helpers {
  /** In ms of playing time. */
  interval: number;
  recovery: Recovery;
  /**
   * Removes the note that this window has left for the next start about a save, by default the open
   * one.
   */
  dropNote(file?: string): void;
}

/** A timer with a longer delay fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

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

/** The player is being asked about an autosave that has failed. */
export const isAskingIn = ({ playthrough }: MenuState) =>
  playthrough?.queue.jobs[0]?.type === 'autosave.now' && playthrough.queue.failure !== null;

const count = { guard: 'isPlayingASave', target: '.counting' } as const;
const catchUp = { guard: 'hasNewLastMoments', target: 'recovering' } as const;
const holdAndCatchUp = { ...catchUp, actions: { type: 'hold', params: eventAsParams } } as const;
const askForOne = ['restartInterval', 'askForOne'] as const;

/**
 * Says when to autosave, and announces how it went. The playthrough takes the state and writes it.
 */
export function createAutosaveMachine(
  { use, delays, getState }: FeatureTools,
  { interval, recovery, dropNote }: Helpers,
) {
  const { getOpen, getPlayed } = use(PLAYTHROUGH);
  let intervalStart = 0;
  const timeLeft = () => Math.min(interval, intervalStart + interval - getPlayed());

  return setup({
    types: {} as {
      /**
       * `failure` is from the last try, unless that worked. `held` waits until the state that a
       * window closed on is stored.
       */
      context: { failure: Failure | null; held: Reader | null };
      events: Input;
      emitted: AutosaveNotice | Request | Reader;
      tags: 'starting' | 'saving';
    },
    actors: { recoverAutosaves: service((_: undefined) => recovery.run()) },
    delays: {
      autosave: () => Math.max(0, Math.min(LONGEST_DELAY, timeLeft())),
      stall: delays.stall ?? STALL_MS,
      patience: PATIENCE_MS,
    },
    guards: {
      isPlayingASave: () => getState().scene?.canSave === true && getState().hidden,
      /** A window has closed on a state that is not in the store yet. */
      hasLastMoments: recovery.hasNotes,
      /** Another window has closed on such a state since this window last looked. */
      hasNewLastMoments: recovery.isDue,
      /** The scene has come from an older snapshot. */
      isRestored: () => getOpen()?.isRestored === true,
      isAsking: () => isAskingIn(getState()),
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
      hold: assign((_, held: Reader) => ({ held })),
      letGoAhead: enqueueActions(({ context: { held }, enqueue }) => {
        if (held) enqueue.emit(held);
        enqueue.assign({ held: null });
      }),
      discard: emit({ type: 'saves.discard' }),
      dismiss: emit({ type: 'saves.dismiss' }),
      rescan: emit({ type: 'saves.scan' }),
      restartInterval() {
        intervalStart = getPlayed();
      },
      dropNote: ({ event }) => dropNote('file' in event ? event.file : undefined),
    },
  }).createMachine({
    id: 'autosave',
    context: { failure: null, held: null },
    type: 'parallel',
    states: {
      // The interval counts playing time: after a pause it goes on from where it was.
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
          // A level change autosaves at both ends, as the next level may have nothing to save, or
          // never start.
          'loading.started': { guard: 'isLevelChange', actions: askForOne },
          'scene.started': { guard: or(['isNextLevel', 'isRestored']), actions: askForOne },
          'autosave.now.ended': [
            { guard: 'hasWritten', actions: ['remember', 'announceWritten'] },
            {
              guard: and(['isBadNews', not('isAsking')]),
              actions: ['announceFailure', 'remember'],
            },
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
          // Continue must find the state that the last window closed on, but Main does not wait for
          // ever.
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
              'save.continue': holdAndCatchUp,
              'save.delete': holdAndCatchUp,
            },
          },
        },
      },
    },
  });
}

export type AutosaveMachine = ReturnType<typeof createAutosaveMachine>;
