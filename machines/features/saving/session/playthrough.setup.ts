import { assign, emit, raise } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { present } from '../../../core/present.ts';
import { STALL_MS, service } from '../../../core/service.ts';
import type { LoadingNotice } from '../../play/loading/index.ts';
import { LOADING } from '../../play/loading/index.ts';
import type {
  Ended,
  Ending,
  Job,
  PlaythroughContext,
  PlaythroughEvent,
  PlaythroughNotice,
} from './playthrough.types.ts';
import {
  AUTOSAVE,
  canJoin,
  isConflict,
  isEnding,
  isRequest,
  join,
  SAVE,
  withJob,
} from './queue.ts';
import { NO_SCENE, refusal, whyUnsavable } from './refusals.ts';
import type { Stopwatch } from './stopwatch.ts';
import type { Writer } from './writer.ts';

type Input =
  | PlaythroughEvent
  | Ending
  | LoadingNotice
  | { type: 'save.renamed'; file: string; name: string }
  | { type: 'save.deleted' | 'save.undeleted' }
  | { type: 'autosave.now' | 'save.quicksave' }
  | { type: 'saves.retry' | 'saves.dismiss' | 'saves.scanned' }
  | { type: 'menu.hidden' | 'menu.shown' };

/** What the chart asks of the rest of a menu, and tells it. */
export type Signal =
  'menu.pause' | 'loading.cancel' | 'saves.scan' | 'scene.saving' | 'save.failed' | 'write.failed';

type Args = { context: PlaythroughContext; event: Input };

export interface Helpers {
  writer: Writer;
  stopwatch: Stopwatch;
}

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

/** Call it only in states in which the queue has a job. */
const firstJob = ({ queue }: PlaythroughContext) => present(queue[0]);
const sceneOf = (event: Input) =>
  present(event.type === 'scene.starting' || event.type === 'scene.started' ? event.scene : null);
/** A save resolves with its version, and a snapshot with whether there was anything new to write. */
const outputOf = (event: object) => Object(event).output;
const isLevelChange = (ending: object) => 'keepSave' in ending && !!ending.keepSave;

/** The context with a new queue. A save by hand covers all that has been played so far. */
const withQueue = ({ context }: Args, queue: readonly Job[], { type }: Job) => ({
  queue,
  hasPlayed: type === SAVE.type ? context.isPlaying : context.hasPlayed,
});

export function setupPlaythrough(tools: FeatureTools, { writer, stopwatch }: Helpers) {
  const { use, delays, hasTag, reportError } = tools;
  const { stage } = use(LOADING);
  const write = service(writer.write);

  return setup({
    types: {} as {
      context: PlaythroughContext;
      events: Input;
      emitted: PlaythroughNotice | Ending | Ended<Job['type']> | { type: Signal };
      tags: 'saving' | 'writing' | 'stalled';
    },
    actors: { saveScene: write, writeAutosave: write, writeQuicksave: write },
    delays: { stall: delays.stall ?? STALL_MS },
    guards: {
      /** Whether a job of this type would be taken. By default the type is the event's. */
      canTake: ({ event }, type?: Job['type']) => writer.canTake(type ?? event.type),
      isWorthSaving: writer.isWorthSaving,
      isLoading: () => hasTag('loading'),
      /** The state that the last level carried is newer than anything that is stored. */
      isCarryUnsaved: ({ context }) => context.isNextLevel && writer.isCarryUnsaved(),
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
        const reason = whyUnsavable(sceneOf(event));
        return { refusal: reason, hasPlayed: context.hasPlayed || !reason };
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
        const job = { ...present(isRequest(args.event) ? args.event : null), count: 1 };
        return withQueue(args, withJob(args.context.queue, job), job);
      }),
      save: raise(SAVE),
      autosave: raise(AUTOSAVE),
      /**
       * Queues the first job again, with the options of a `scene.save` event. Every job is copied,
       * so each takes a new state.
       */
      retryJobs: assign((args) => {
        const { context, event } = args;
        const [first = SAVE, ...rest] = context.queue;
        const asked = event.type === SAVE.type ? event : undefined;
        const job: Job = { ...(asked?.as ? asked : { ...first, ...asked }), count: 1 };
        return {
          ...withQueue(args, [job, ...rest.map((each) => ({ ...each }))], job),
          failure: null,
        };
      }),
      /** Another window has written to this save, so this window goes on in a copy. */
      turnIntoCopy: assign({
        queue: ({ context }) => context.queue.with(0, { ...SAVE, resolve: 'copy', count: 1 }),
        failure: null,
      }),
      dropJob: assign({ queue: ({ context }) => context.queue.slice(1), failure: null }),
      /**
       * Giving up a job also gives up the waiting saves and autosaves. A quicksave, or a save to
       * another file, stays.
       */
      dropRepeats: assign({
        queue: ({ context }) =>
          context.queue.filter(({ type, as }) => as || type === 'save.quicksave'),
      }),
      markUnsaved: assign({ hasPlayed: true }),
      rememberError: assign({
        failure: ({ event }) => failureIn(event),
      }),
      /**
       * A level change still waits for a Retry: it loses nothing, and a game that has asked for one
       * cannot go on without it.
       */
      failJob: assign(({ context }) => {
        const { queue, waiting, levelChange } = context;
        const first = firstJob(context);
        const next = queue[1];
        const keepsWaiting = waiting?.afterRetry || first.type === AUTOSAVE.type;
        return {
          // A save that is queued behind a Save as was meant for the new file, so the two fail
          // together.
          queue: next && canJoin(first, next) ? [join(first, next), ...queue.slice(2)] : queue,
          waiting: keepsWaiting
            ? waiting
            : levelChange && { ending: levelChange, afterRetry: true },
        };
      }),
      hold: assign({
        waiting: ({ context, event }) => ({
          ending: present(isEnding(event) ? event : null),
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

      announce: emit((_, type: Signal) => ({ type })),
      /** Autosave has a notice of its own. */
      announceFailure: enqueueActions(({ context, enqueue }) => {
        if (firstJob(context).type !== AUTOSAVE.type) enqueue.emit({ type: 'save.failed' });
      }),
      announceSaved: enqueueActions(({ context, event, enqueue }) => {
        const { file } = outputOf(event);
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
        name: 'name' in event ? event.name : '',
      })),

      /**
       * Takes the file's name from the repository, which knows whether the file has moved or gone.
       */
      followFile: assign(({ context }) => {
        const { file = context.file, isLost = false } = stage.getOrigin() ?? {};
        return { file, isLost, hasPlayed: context.hasPlayed || isLost };
      }),
      /**
       * Captures a state for each new job: the scene's, or with `isCarried` the state that the last
       * level carried.
       */
      takeState: ({ context }, isCarried?: boolean) =>
        writer.take(context.queue, isCarried ? stage.getCarried : undefined),
      stopWaiting: writer.stopWaiting,
      timePlay({ context: { isPlaying, isNextLevel }, event }) {
        stopwatch.set({ isPlaying });
        if (event.type === 'scene.starting' && !isNextLevel) stopwatch.reset();
      },
      refuse({ context, event }) {
        const feature = /autosave|quicksave/.exec(event.type)?.[0];
        if (!feature) reportError(refusal(context.refusal ?? NO_SCENE));
        else if (!writer.snapshotsFor(event))
          reportError(refusal(`it needs ${feature}()`, event.type));
      },
    },
  });
}
