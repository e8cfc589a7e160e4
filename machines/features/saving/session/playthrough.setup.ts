import { assign, emit, setup } from 'xstate';
import { toFailure } from '../../../core/errors/failure.ts';
import type { FileVersion } from '../../../core/ports.ts';
import { required, STALL_MS } from '../../../core/service.ts';
import type { LoadingNotice, RunningScene } from '../../loading/loading.types.ts';
import type { SavesNotice } from '../saves/saves.types.ts';
import type {
  Ending,
  PlaythroughContext,
  PlaythroughEvent,
  PlaythroughNotice,
  SaveRequest,
} from './playthrough.types.ts';

type Input =
  | PlaythroughEvent
  | Ending
  | LoadingNotice
  | SavesNotice
  | { type: 'saves.retry' }
  | { type: 'saves.dismiss' }
  | { type: 'menu.hidden' }
  | { type: 'menu.shown' };

/** What it asks of the rest of a menu, and tells it. */
type Request =
  | Ending
  | { type: 'menu.pause' | 'loading.cancel' | 'saves.scan' | 'save.failed' | 'write.failed' };

type Args = { context: PlaythroughContext; event: Input };

const SAVE: SaveRequest = { type: 'scene.save' };

export const nothingOpen: Omit<PlaythroughContext, 'isPlaying'> = {
  file: null,
  deletedAs: null,
  refusal: 'no-scene',
  isNextLevel: false,
  hasPlayed: false,
  writes: [],
  failure: null,
  waiting: null,
  levelChange: null,
};

const sceneOf = (event: Input) =>
  event.type === 'scene.starting' || event.type === 'scene.started' ? event.scene : undefined;

function refusalOf({ canSave, writable, name }: RunningScene) {
  if (canSave) return null;
  if (writable) return 'no-state';
  return name === undefined ? 'no-save' : 'read-only';
}

const isLevelChange = (ending: Ending | undefined) =>
  ending?.type === 'scene.load' && ending.keepSave === true;

export const playthroughSetup = setup({
  types: {
    context: {} as PlaythroughContext,
    events: {} as Input,
    emitted: {} as PlaythroughNotice | Request,
    tags: {} as 'saving' | 'writing' | 'stalled',
  },
  actors: { saveScene: required<SaveRequest, FileVersion>('saveScene') },
  delays: { stall: STALL_MS },
  guards: {
    /** Provided: the scene has not been disposed of, whatever this chart has heard so far. */
    isSceneThere: () => true,
    isAwaited: ({ context }) => context.waiting !== null,
    /** Provided. */
    isLoading: () => false,
    isNextLevel: ({ context }) => context.isNextLevel,
    canSave: ({ context }) => context.refusal === null,
    hasFile: ({ context }) => context.file !== null,
    hasNoScene: ({ context }) => context.refusal === 'no-scene',
    hasPlayed: ({ context }) => context.hasPlayed,
    hasWrites: ({ context }) => context.writes.length > 0,
    /** The next write stores a newer state in the same place. */
    isOvertaken: ({ context: { writes } }) => writes.length > 1 && !writes[0]?.as,
    isOwnFile: ({ context: { file, deletedAs }, event }) =>
      deletedAs === null && 'file' in event && event.file === file,
    isOwnDeletedFile: ({ context, event }) => 'file' in event && event.file === context.deletedAs,
  },
  actions: {
    close: assign(nothingOpen),
    /** The next level keeps the file. Any other scene brings its own, or none. */
    changeScene: assign(({ context, event }) => {
      const scene = sceneOf(event);
      const own = { ...nothingOpen, file: scene?.writable?.file ?? null };
      return scene?.keepsSave
        ? { ...context, refusal: 'no-scene' as const, isNextLevel: true, levelChange: null }
        : own;
    }),
    enterScene: assign(({ context, event }) => {
      const scene = sceneOf(event) as RunningScene;
      return { refusal: refusalOf(scene), hasPlayed: context.hasPlayed || scene.canSave };
    }),
    rememberLoad: assign({
      levelChange: ({ event }) =>
        event.type === 'loading.started' && isLevelChange(event.request) ? event.request : null,
    }),
    followMenu: assign(({ context, event }) => {
      const isPlaying = event.type === 'menu.hidden';
      return { isPlaying, hasPlayed: context.hasPlayed || (isPlaying && context.refusal === null) };
    }),
    addWrite: assign(({ context: { writes, failure, isPlaying }, event }) => ({
      writes: [...writes, event.type === 'scene.save' ? event : (failure?.job ?? SAVE)],
      hasPlayed: isPlaying,
      failure: null,
    })),
    deferWrite: assign({
      writes: ({ context, event }) => [...context.writes, event as SaveRequest],
    }),
    finishWrite: assign(({ context: { writes, deletedAs } }, { file }: FileVersion) => ({
      file,
      writes: writes.slice(1),
      deletedAs: writes[0]?.resolve === 'copy' || writes[0]?.as ? null : deletedAs,
    })),
    skipWrite: assign({ writes: ({ context }) => context.writes.slice(1) }),
    dropWrites: assign({ writes: [], failure: null, hasPlayed: true }),
    /** A level change loses nothing, and a game that has asked for one cannot go on without it. */
    rememberFailure: assign(({ context: { writes, waiting, levelChange }, event }) => ({
      writes: [],
      failure: { job: writes[0] as SaveRequest, error: toFailure('error' in event && event.error) },
      waiting: waiting?.outlastsFailure
        ? waiting
        : levelChange && { ending: levelChange, outlastsFailure: true },
    })),
    hold: assign(({ event }, outlastsFailure: boolean) => ({
      waiting: { ending: event as Ending, outlastsFailure },
    })),
    callOff: assign({
      waiting: ({ context: { waiting } }) => (isLevelChange(waiting?.ending) ? waiting : null),
    }),
    letGoAhead: emit(({ context }) => context.waiting?.ending as Ending),
    forgetWaiting: assign({ waiting: null }),
    followRename: emit(({ event }) => ({
      type: 'scene.renamed' as const,
      name: 'name' in event ? event.name : '',
    })),
    followDelete: assign(({ event }) =>
      event.type === 'save.deleted' ? { deletedAs: event.result, hasPlayed: true } : {},
    ),
    followUndelete: assign(({ event }) =>
      event.type === 'save.undeleted' ? { file: event.result, deletedAs: null } : {},
    ),

    openMenu: emit({ type: 'menu.pause' }),
    announceSaving: emit({ type: 'scene.saving' }),
    announceSaved: emit(({ context }) => ({
      type: 'scene.saved' as const,
      file: context.file ?? '',
    })),
    announceFailure: emit({ type: 'save.failed' }),
    cancelLoad: emit({ type: 'loading.cancel' }),
    callOffExit: emit({ type: 'write.failed' }),
    rescan: emit({ type: 'saves.scan' }),

    /** Provided: binds the writes from now on to the file of the scene that is starting. */
    takeFile: (_: Args) => {},
    /** Provided: takes down the scene's state, for the next write. */
    takeState: () => {},
    /** Provided: the same for the state that a level was carrying when it ended. */
    takeCarriedState: () => {},
    /** Provided. */
    releaseState: () => {},
    /** Provided: lets go of a write that has not answered. */
    abandonWrite: () => {},
    /** Provided: starts or stops counting the playing time. */
    timePlay: (_: Args) => {},
    /** Provided: tells the developer why a save cannot be made. */
    refuse: (_: Args) => {},
  },
});
