import { and, assign, emit, setup, stateIn } from 'xstate';
import { toFailure } from '../../core/errors/failure.ts';
import { required } from '../../core/service.ts';
import type {
  LoadingContext,
  LoadingEvent,
  LoadingNotice,
  LoadRequest,
  SceneTarget,
} from './loading.types.ts';

const progressOf = (event: LoadingEvent) =>
  event.type === 'loading.progress' ? event.progress : 0;

const startLoad = {
  target: '#loading.working',
  actions: ['rememberRequest', 'announceStart'],
} as const;
const requests = { 'scene.load': startLoad, 'save.load': startLoad, 'example.load': startLoad };
const retry = { target: '#loading.working', reenter: true, actions: 'discardScene' } as const;
const cancel = { target: '#loading.cancelled' } as const;
const fail = { target: '#loading.failed', actions: 'rememberError' } as const;
const advance = [
  { guard: 'isReady', target: 'holding' },
  { guard: 'hasAdvanced', target: 'advancing', reenter: true, actions: 'showProgress' },
] as const;

/** Reads a save, loads its scene, holds at 100% and activates the scene once. */
export const loadingMachine = setup({
  types: {
    input: {} as { readyAt?: number } | undefined,
    context: {} as LoadingContext,
    events: {} as LoadingEvent,
    emitted: {} as LoadingNotice,
    tags: {} as 'shown' | 'stalled',
  },
  actors: {
    finishWrites: required<undefined, void>('finishWrites'),
    readSave: required<LoadRequest, SceneTarget>('readSave'),
    loadScene: required<SceneTarget, { canSave: boolean }>('loadScene'),
    activateScene: required<undefined, void>('activateScene'),
  },
  delays: { hold: 500, stall: 15_000 },
  guards: {
    /** Provided, with `finishWrites`, where saves can be in the middle of being written. */
    isWriting: () => false,
    namesScene: ({ context }) => context.target !== null,
    isReady: ({ context, event }) => progressOf(event) >= context.readyAt,
    hasAdvanced: ({ context, event }) => progressOf(event) > context.progress,
    hasLoaded: stateIn('#loaded'),
    isHeldAndLoaded: and([stateIn('#held'), stateIn('#loaded')]),
    isSceneRunning: ({ context }) => context.running !== null,
  },
  actions: {
    rememberRequest: assign({ request: ({ event }) => event as LoadRequest }),
    startOver: assign(({ context: { request } }) => ({
      target: request?.type === 'scene.load' ? { scene: request.scene, canSave: false } : null,
      progress: 0,
      percent: 0,
      error: null,
    })),
    learnOfScene: assign(({ context, event }) => ({
      target: {
        ...context.target,
        ...('output' in event ? (event.output as object) : {}),
      } as never,
    })),
    showProgress: assign(({ context, event }) => ({
      progress: progressOf(event),
      percent: Math.round((progressOf(event) / context.readyAt) * 100),
    })),
    showFull: assign({ percent: 100 }),
    rememberError: assign({ error: ({ event }) => toFailure('error' in event && event.error) }),
    rememberRunning: assign({ running: ({ context }) => context.target }),
    forgetRunning: assign({ running: null }),
    announceStart: emit({ type: 'loading.started' }),
    announceCancel: emit(({ context }) => ({
      type: 'loading.cancelled' as const,
      isSceneRunning: context.running !== null,
    })),
    announceScene: emit(({ context }) => ({
      type: 'scene.started' as const,
      scene: context.target as NonNullable<LoadingContext['target']>,
    })),
    announceLeft: emit({ type: 'scene.left' }),
    /** Provided: lets go of a scene that will never start. */
    discardScene: () => {},
    /** Provided: ends the running scene. */
    endScene: () => {},
  },
}).createMachine({
  id: 'loading',
  context: ({ input }) => ({
    readyAt: input?.readyAt ?? 0.9,
    request: null,
    target: null,
    progress: 0,
    percent: 0,
    error: null,
    running: null,
  }),
  initial: 'idle',
  states: {
    idle: { on: requests },
    working: {
      type: 'parallel',
      tags: 'shown',
      entry: 'startOver',
      always: { guard: 'isHeldAndLoaded', target: 'activating' },
      on: { 'loading.cancel': cancel, 'loading.retry': retry },
      states: {
        scene: {
          initial: 'starting',
          states: {
            starting: {
              always: [
                { guard: 'isWriting', target: 'waiting' },
                { guard: 'namesScene', target: 'loading' },
                { target: 'reading' },
              ],
            },
            waiting: {
              invoke: {
                id: 'finishWrites',
                src: 'finishWrites',
                onDone: 'starting',
                onError: cancel,
              },
            },
            reading: {
              invoke: {
                id: 'readSave',
                src: 'readSave',
                input: ({ context }) => context.request as LoadRequest,
                onDone: { target: 'loading', actions: 'learnOfScene' },
                onError: fail,
              },
            },
            loading: {
              invoke: {
                id: 'loadScene',
                src: 'loadScene',
                input: ({ context }) => context.target as SceneTarget,
                onDone: { target: 'loaded', actions: 'learnOfScene' },
                onError: fail,
              },
            },
            loaded: { id: 'loaded' },
          },
        },
        bar: {
          initial: 'advancing',
          states: {
            advancing: {
              always: { guard: 'hasLoaded', target: 'holding' },
              after: { stall: 'stalled' },
              on: { 'loading.progress': advance },
            },
            stalled: {
              tags: 'stalled',
              always: { guard: 'hasLoaded', target: 'holding' },
              on: { 'loading.progress': advance },
            },
            holding: { entry: 'showFull', after: { hold: 'held' } },
            held: {
              id: 'held',
              initial: 'waiting',
              states: { waiting: { after: { stall: 'overdue' } }, overdue: { tags: 'stalled' } },
            },
          },
        },
      },
    },
    activating: {
      tags: 'shown',
      entry: ['endScene', 'forgetRunning'],
      invoke: { id: 'activateScene', src: 'activateScene', onDone: 'active', onError: fail },
      initial: 'starting',
      states: {
        starting: { after: { stall: 'stalled' } },
        stalled: { tags: 'stalled', on: { 'loading.cancel': cancel, 'loading.retry': retry } },
      },
    },
    active: {
      entry: ['rememberRunning', 'announceScene'],
      on: { ...requests, 'scene.leave': 'leaving' },
    },
    leaving: { entry: ['endScene', 'forgetRunning', 'announceLeft'], always: 'idle' },
    failed: {
      tags: 'shown',
      entry: 'discardScene',
      on: { ...requests, 'loading.cancel': cancel, 'loading.retry': retry },
    },
    cancelled: {
      entry: ['discardScene', 'announceCancel'],
      on: { ...requests, 'scene.leave': { guard: 'isSceneRunning', target: 'leaving' } },
    },
  },
});
