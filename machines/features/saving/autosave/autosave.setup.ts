import { assign, emit, raise, setup } from 'xstate';
import { type Failure, NO_ANSWER, toFailure } from '../../../core/errors/failure.ts';
import { PATIENCE_MS, provided, required, STALL_MS } from '../../../core/service.ts';
import type { LoadRequest, RunningScene } from '../../loading/loading.types.ts';
import type { Ending } from '../session/playthrough.types.ts';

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

type Heard =
  | Ending
  | { type: 'scene.started'; scene: RunningScene }
  | { type: 'loading.started'; request: LoadRequest }
  | { type: 'save.deleted'; file: string }
  | { type: 'menu.hidden' | 'menu.shown' | 'saves.scanned' };

type Request =
  Ending | { type: 'scene.save'; resolve: 'copy' } | { type: 'saves.scan' | 'menu.pause' };

export interface AutosaveContext {
  /** What would end the scene, and waits for its autosave. */
  waiting: Ending | null;
  /** The scene's save has been deleted, though another may have its name by now. */
  hasLostSave: boolean;
  /** A newer state has been taken during the write. */
  hasNewer: boolean;
  /** Of the last try, unless that worked. */
  failure: Failure | null;
}

const failureOf = (event: object) => ('error' in event ? toFailure(event.error) : NO_ANSWER);

export const autosaveSetup = setup({
  types: {
    context: {} as AutosaveContext,
    events: {} as AutosaveEvent | Heard,
    emitted: {} as AutosaveNotice | Request,
    tags: {} as 'starting' | 'saving' | 'writing',
  },
  actors: {
    /** Its input is a snapshot that is about to be loaded, and must stay. False: nothing had changed. */
    writeAutosave: required<string | undefined, boolean>('writeAutosave'),
    recoverAutosaves: required<undefined, void>('recoverAutosaves'),
  },
  delays: { autosave: 60_000, stall: STALL_MS, patience: PATIENCE_MS },
  guards: {
    /** Provided: a scene is running that has a save, and the game has no objection. */
    canAutosave: () => false,
    /** Provided: such a scene is running, and the menu is hidden. */
    isPlayingASave: () => false,
    /** Provided: a window has closed on a state that is not in the store yet. */
    hasLastMoments: () => false,
    endsPlaythrough: ({ event }) => !('keepSave' in event && event.keepSave),
    isNextLevel: ({ event }) => event.type === 'scene.started' && event.scene.keepsSave === true,
    /** Provided: the scene has come from an older snapshot. */
    isRestored: () => false,
    isLevelChange: ({ event }) =>
      'request' in event && 'keepSave' in event.request && event.request.keepSave === true,
    isConflict: ({ event }) => failureOf(event).code === 'conflict',
    hasWritten: ({ event }) => 'output' in event && event.output === true,
    hasNewer: ({ context }) => context.hasNewer,
    isAwaited: ({ context }) => context.waiting !== null,
    isFirstFailure: ({ context }) => context.failure === null,
  },
  actions: {
    askForOne: raise({ type: 'autosave.now' }),
    checkSave: provided,
    hold: assign({ waiting: ({ event }) => event as Ending }),
    letGoAhead: emit(({ context }) => context.waiting as Ending),
    forgetWaiting: assign({ waiting: null }),
    noteNewer: assign({ hasNewer: true }),
    forgetNewer: assign({ hasNewer: false }),
    rememberFailure: assign({ failure: ({ event }) => failureOf(event) }),
    forgetFailure: assign({ failure: null }),
    announceWritten: emit({ type: 'autosave.written' }),
    announceFailure: emit(({ event }) => ({
      type: 'autosave.failed' as const,
      error: failureOf(event),
    })),
    rescan: emit({ type: 'saves.scan' }),
    saveAsCopy: emit({ type: 'scene.save', resolve: 'copy' }),
    openMenu: emit({ type: 'menu.pause' }),
    /** Provided: takes down the scene's state for the next write. */
    takeState: () => {},
    /** Provided: starts the interval afresh. */
    restartInterval: () => {},
    /** Provided: lets go of a write that has not answered. */
    abandonWrite: () => {},
    /** Provided: removes what this window has noted for the next start. */
    dropNote: (_: { event: AutosaveEvent | Heard }) => {},
  },
});
