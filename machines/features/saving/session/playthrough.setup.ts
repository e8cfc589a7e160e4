import { assign, emit, raise } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { failureIn } from '../../../core/errors/failure.ts';
import type { FileVersion } from '../../../core/ports.ts';
import { provided, required, STALL_MS } from '../../../core/service.ts';
import type { LoadingNotice, RunningScene } from '../../play/loading/loading.types.ts';
import type { SavesNotice } from '../saves/saves.types.ts';
import type {
  Ended,
  Ending,
  Job,
  PlaythroughContext,
  PlaythroughEvent,
  PlaythroughNotice,
} from './playthrough.types.ts';
import { AUTOSAVE, canJoin, isConflict, join, SAVE, withJob } from './queue.ts';

type Input =
  | PlaythroughEvent
  | Ending
  | LoadingNotice
  | SavesNotice
  | { type: Job['type'] | 'saves.retry' | 'saves.dismiss' | 'saves.scanned' }
  | { type: 'menu.hidden' | 'menu.shown' };

/** What it asks of the rest of a menu, and tells it. */
export type Signal =
  'menu.pause' | 'loading.cancel' | 'saves.scan' | 'scene.saving' | 'save.failed' | 'write.failed';

type Args = { context: PlaythroughContext; event: Input };

export const NO_SCENE = 'no scene is running';
export const NO_SAVE =
  'the scene has no save. Load one, and pass keepSave: true to each scene.load after it';

export const nothingOpen: Omit<PlaythroughContext, 'isPlaying'> = {
  file: null,
  isLost: false,
  refusal: NO_SCENE,
  isNextLevel: false,
  hasPlayed: false,
  queue: [],
  failure: null,
  waiting: null,
  levelChange: null,
};

/** Only for states in which the queue has a job. */
const firstJob = ({ queue }: PlaythroughContext) => queue[0] as Job;
const sceneOf = (event: Input) => (event as { scene: RunningScene }).scene;
const outputOf = (event: object) => (event as { output?: FileVersion | boolean }).output;
const isLevelChange = (ending: object) => 'keepSave' in ending && !!ending.keepSave;
/** A snapshot resolves with whether there was anything new to write. */
const writeScene = required<PlaythroughContext, FileVersion | boolean>();

/** A save of the player's own takes in all that has been played. */
const asking = ({ context }: Args, queue: readonly Job[], { type }: Job) => ({
  queue,
  hasPlayed: type === SAVE.type ? context.isPlaying : context.hasPlayed,
});

function refusalOf({ canSave, writable, name }: RunningScene) {
  if (canSave) return null;
  if (writable) return 'the scene has no save() function';
  return name === undefined ? NO_SAVE : 'the save is read-only';
}

export const playthroughSetup = setup({
  types: {} as {
    context: PlaythroughContext;
    events: Input;
    emitted: PlaythroughNotice | Ending | Ended<Job['type']> | { type: Signal };
    tags: 'saving' | 'writing' | 'stalled';
  },
  actors: { saveScene: writeScene, writeAutosave: writeScene, writeQuicksave: writeScene },
  delays: { stall: STALL_MS },
  guards: {
    /** Provided: the scene is there, and has a state to give for this job, or else for the event's. */
    canTake: (_: Args, _type?: Job['type']) => false,
    /** Provided. */
    isWorthSaving: () => true,
    /** Provided. */
    isLoading: () => false,
    /** Provided: what the last level was carrying is newer than anything that is stored. */
    isCarryUnsaved: (_: Args) => true,
    isWaiting: ({ context }) => context.waiting !== null,
    isLevelChange: ({ context, event }) => isLevelChange(event) || context.levelChange !== null,
    hasFile: ({ context }) => context.file !== null,
    hasNoScene: ({ context }) => context.refusal === NO_SCENE,
    hasPlayed: ({ context }) => context.hasPlayed,
    hasJobs: ({ context }) => context.queue.length > 0,
    isSaveFirst: ({ context }) => context.queue[0]?.type === SAVE.type,
    isAutosaveFirst: ({ context }) => context.queue[0]?.type === AUTOSAVE.type,
    /** The request can take the place of the job that has failed. */
    isRetry: ({ context, event }) =>
      event.type === SAVE.type || event.type === firstJob(context).type,
    /** The next job stores a newer state in the same place. */
    isOvertaken: ({ context: { queue } }) => canJoin(queue[0], queue[1]) && !queue[0]?.as,
    isConflict: ({ context }) => isConflict(context.failure),
    isOwnFile: ({ context, event }) =>
      !context.isLost && 'file' in event && event.file === context.file,
  },
  actions: {
    close: assign(nothingOpen),
    /** The next level keeps the file. Any other scene brings its own, or none. */
    changeScene: assign(({ event }) =>
      sceneOf(event).keepsSave
        ? { refusal: NO_SCENE, isNextLevel: true, levelChange: null }
        : { ...nothingOpen, file: sceneOf(event).writable?.file ?? null },
    ),
    enterScene: assign(({ context, event }) => {
      const refusal = refusalOf(sceneOf(event));
      return { refusal, hasPlayed: context.hasPlayed || !refusal };
    }),
    rememberRequest: assign({
      levelChange: ({ event }) =>
        'request' in event && isLevelChange(event.request) ? event.request : null,
    }),
    followMenu: assign(({ context, event }) => {
      const isPlaying = event.type === 'menu.hidden';
      return { isPlaying, hasPlayed: context.hasPlayed || (isPlaying && !context.refusal) };
    }),

    enqueue: assign((args) => {
      const job = { ...args.event, count: 1 } as Job;
      return asking(args, withJob(args.context.queue, job), job);
    }),
    save: raise(SAVE),
    autosave: raise(AUTOSAVE),
    /** The first job again, with what a `scene.save` adds to it. Each is new, so each takes a new state. */
    retryJobs: assign((args) => {
      const { context, event } = args;
      const [first = SAVE, ...rest] = context.queue;
      const asked = event.type === SAVE.type ? (event as Job) : undefined;
      const job: Job = { ...(asked?.as ? asked : { ...first, ...asked }), count: 1 };
      return { ...asking(args, [job, ...rest.map((each) => ({ ...each }))], job), failure: null };
    }),
    /** Another window has written to this save, so the two go on in a save each. */
    turnIntoCopy: assign({
      queue: ({ context }) => context.queue.with(0, { ...SAVE, resolve: 'copy', count: 1 }),
      failure: null,
    }),
    dropJob: assign({ queue: ({ context }) => context.queue.slice(1), failure: null }),
    /** Only a quicksave or a save to another file is a wish of its own, which giving this one up does not answer. */
    dropRepeats: assign({
      queue: ({ context }) =>
        context.queue.filter(({ type, as }) => as || type === 'save.quicksave'),
    }),
    markUnsaved: assign({ hasPlayed: true }),
    rememberError: assign({
      failure: ({ event }) => failureIn(event),
    }),
    /** A level change loses nothing, and a game that has asked for one cannot go on without it. */
    failJob: assign(({ context }) => {
      const { queue, waiting, levelChange } = context;
      const first = firstJob(context);
      const next = queue[1];
      const outlasts = waiting?.afterRetry || first.type === AUTOSAVE.type;
      return {
        // A save behind a Save as was meant for the new file, so it fails with it.
        queue: next && canJoin(first, next) ? [join(first, next), ...queue.slice(2)] : queue,
        waiting: outlasts ? waiting : levelChange && { ending: levelChange, afterRetry: true },
      };
    }),
    hold: assign({
      waiting: ({ context, event }) => ({
        ending: event as Ending,
        afterRetry: context.failure !== null || context.queue.length === 0,
      }),
    }),
    callOff: assign({
      waiting: ({ context: { waiting } }) =>
        waiting && isLevelChange(waiting.ending) ? waiting : null,
    }),
    letGoAhead: enqueueActions(({ context, enqueue }) => {
      if (context.waiting) enqueue.emit(context.waiting.ending);
      enqueue.assign({ waiting: null });
    }),

    announce: emit((_, type) => ({ type: type as Signal })),
    /** Autosave has a notice of its own. */
    announceFailure: enqueueActions(({ context, enqueue }) => {
      if (firstJob(context).type !== AUTOSAVE.type) enqueue.emit({ type: 'save.failed' });
    }),
    announceSaved: enqueueActions(({ context, event, enqueue }) => {
      const { file } = outputOf(event) as FileVersion;
      enqueue.assign({ file, isLost: false });
      for (let each = 0; each < firstJob(context).count; each++)
        enqueue.emit({ type: 'scene.saved', file });
    }),
    announceSnapshot: emit(({ context, event }) => ({
      type: `${firstJob(context).type}.ended` as const,
      hasWritten: outputOf(event) === true,
      failure: context.failure,
    })),
    announceRenamed: emit(({ event }) => ({
      type: 'scene.renamed' as const,
      name: (event as { name: string }).name,
    })),

    /** Takes the file's name from the repository, which knows what has become of it. */
    followFile: provided,
    /** Provided: takes down the scene's state for each new job, or else what the last level was carrying. */
    takeState: (_: Args, _isCarried?: boolean) => {},
    /** Lets go of a write that has not answered. */
    stopWaiting: provided,
    /** Provided: starts, stops or resets the playing time. */
    timePlay: (_: Args) => {},
    /** Provided: tells the developer why a request cannot be honoured. */
    refuse: (_: Args) => {},
  },
});
