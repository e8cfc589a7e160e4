import { and, assign, emit, raise, stateIn } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { toFailure, toGameFailure } from '../../../core/errors/failure.ts';
import type { IntentEvent } from '../../../core/pages/element.events.ts';
import { MAIN, PAUSE } from '../../../core/pages/page-ids.ts';
import { present } from '../../../core/present.ts';
import { type Reporting, required, STALL_MS } from '../../../core/service.ts';
import type {
  LoadingContext,
  LoadingEvent,
  LoadingNotice,
  LoadRequest,
  Progress,
  ReadRequest,
  RunningScene,
  SceneTarget,
} from './loading.types.ts';

/** What the chart hears from the rest of a menu. */
type Heard =
  | IntentEvent
  | { type: 'page.show'; page: string }
  | { type: 'page.back' | 'saving.cleared' | 'save.failed' }
  | { type: 'scene.renamed'; name: string };

/** What the chart asks of the rest of a menu. */
type Request =
  | { type: 'page.show'; page: string }
  | { type: 'page.back' }
  | { type: 'stack.reset'; root: string; hidden?: boolean }
  | { type: 'menu.ready' };

type Input = LoadingEvent | Progress | Heard;

export const HOLD_MS = 500;

const progressOf = (event: Input) => (event.type === 'loading.progress' ? event.progress : 0);
const errorOf = (event: object) => 'error' in event && event.error;

function targetOf({ request, running, ended }: LoadingContext): RunningScene | null {
  if (request?.type !== 'scene.load') return null;
  const before = request.keepSave && (running ?? ended);
  return { ...(before && { ...before, keepsSave: true }), scene: request.scene, canSave: false };
}

export const loadingSetup = setup({
  types: {} as {
    input: { readyAt?: number } | undefined;
    context: LoadingContext;
    events: Input;
    emitted: LoadingNotice | Request;
    tags: 'shown' | 'loading' | 'stalled';
  },
  actors: {
    readSave: required<ReadRequest & Reporting<Progress>, SceneTarget>(),
    loadScene: required<SceneTarget & Reporting<Progress>, { canSave: boolean }>(),
    activateScene: required<undefined, void>(),
  },
  delays: { hold: HOLD_MS, stall: STALL_MS },
  guards: {
    /** In a menu, this says whether a save is being written. */
    isSaving: () => false,
    isRapidConfirm: ({ event }) =>
      'intent' in event && event.intent === 'confirm' && event.isRapid === true,
    isOtherPage: ({ event }) => 'page' in event && event.page !== 'Loading',
    namesScene: ({ context }) => context.target !== null,
    isReady: ({ context, event }) => progressOf(event) >= context.readyAt,
    hasAdvanced: ({ context, event }) => progressOf(event) > context.progress,
    hasLoaded: stateIn('#loaded'),
    isHeldAndLoaded: and([stateIn('#held'), stateIn('#loaded')]),
    hasEndedScene: ({ context }) => context.ended !== null,
    isSceneRunning: ({ context }) => context.running !== null,
  },
  actions: {
    rememberRequest: assign((_, request: LoadRequest) => ({ request })),
    startOver: assign(({ context }) => ({
      target: targetOf(context),
      progress: 0,
      read: 0,
      percent: 0,
      error: null,
    })),
    learnOfScene: assign(({ context }, learnt: Partial<RunningScene>) => ({
      target: { scene: '', canSave: false, ...context.target, ...learnt },
    })),
    showProgress: assign(({ context: { read, readyAt }, event }) => ({
      progress: progressOf(event),
      percent: Math.round((read + (progressOf(event) / readyAt) * (1 - read)) * 100),
    })),
    showReading: assign(({ event }) =>
      'part' in event ? { read: event.part, percent: Math.round(event.part * 100) } : {},
    ),
    showFull: assign({ percent: 100 }),
    rememberError: assign({ error: ({ event }) => toGameFailure(errorOf(event)) }),
    rememberReadError: assign({ error: ({ event }) => toFailure(errorOf(event)) }),
    makeWay: assign(({ context }) => ({ running: null, ended: context.running ?? context.ended })),
    rememberRunning: assign({ running: ({ context }) => context.target, ended: null }),
    forgetScenes: assign({ running: null, ended: null }),
    rename: assign(({ context: { running }, event }) => ({
      running: running && 'name' in event ? { ...running, name: event.name } : running,
    })),
    askToCancel: raise({ type: 'loading.cancel' }),
    ignore: () => {},

    announceStart: emit(({ context }) => ({
      type: 'loading.started' as const,
      request: present(context.request),
    })),
    announceCancel: emit(({ context }) => ({
      type: 'loading.cancelled' as const,
      isSceneRunning: context.running !== null,
    })),
    announceStarting: emit(({ context }) => ({
      type: 'scene.starting' as const,
      scene: present(context.target),
    })),
    announceAborted: emit({ type: 'scene.aborted' }),
    announceScene: emit(({ context }) => ({
      type: 'scene.started' as const,
      scene: present(context.target),
    })),
    announceLeft: emit({ type: 'scene.left' }),

    showLoadingPage: emit({ type: 'page.show', page: 'Loading' }),
    hideMenu: emit({ type: 'stack.reset', root: PAUSE, hidden: true }),
    closeLoadingPage: emit({ type: 'page.back' }),
    showMain: emit({ type: 'stack.reset', root: MAIN }),
    announceReady: emit({ type: 'menu.ready' }),

    // These two come from `loadingServices`.
    /** Lets go of a scene that will never start. */
    discardScene: () => {},
    /** Ends the running scene. */
    endScene: () => {},
  },
});
