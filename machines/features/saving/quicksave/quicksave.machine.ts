import { and, emit, not, or, raise } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Press } from '../../../core/ports.ts';
import { STALL_MS, service } from '../../../core/service.ts';
import type { Ended } from '../session/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import type { Address } from '../store/index.ts';
import { findQuicksave } from './find.ts';
import { isPressFor } from './presses.ts';

export type QuicksaveEvent =
  /** Stores the running scene as a quicksave beside the open save. */
  | { type: 'save.quicksave' }
  /**
   * Loads the open save's newest quicksave. Outside a scene, it loads the newest quicksave of any
   * save.
   */
  | { type: 'save.quickload' };

export type QuicksaveNotice =
  /** A quicksave has been stored. */
  | { type: 'quicksave.written' }
  /** A quicksave could not be stored. */
  | { type: 'quicksave.failed'; error: Failure }
  /** A quickload has found no quicksave to load. */
  | { type: 'quicksave.missing' };

type Input =
  | QuicksaveEvent
  | Ended<'save.quicksave'>
  | { type: 'input.press'; press: Press }
  | { type: 'saving.cleared' | 'loading.cancel' };

const isSaveKey = { type: 'isBoundTo', params: 'quicksave' } as const;
const isLoadKey = { type: 'isBoundTo', params: 'quickload' } as const;
const fail = { target: 'idle', actions: 'announceFailure' } as const;

/** Turns two keys into a quicksave and a quickload. The playthrough takes the state and writes it. */
export const createQuicksaveMachine = (tools: FeatureTools) =>
  setup({
    types: {} as {
      events: Input;
      emitted: QuicksaveNotice | { type: 'save.quicksave' } | ({ type: 'save.load' } & Address);
    },
    actors: { findQuicksave: service((_: undefined) => findQuicksave(tools)) },
    delays: { stall: tools.delays.stall ?? STALL_MS },
    guards: {
      isBoundTo: ({ event }, action: 'quicksave' | 'quickload') =>
        'press' in event && isPressFor(action, event.press, tools.getState()),
      canSave: () => tools.use(PLAYTHROUGH).canTake('save.quicksave'),
      isSaving: () => tools.hasTag('saving'),
      hasWritten: ({ event }) => 'hasWritten' in event && event.hasWritten,
      hasFailed: ({ event }) => 'failure' in event && event.failure !== null,
      hasFound: ({ event }) => 'output' in event && event.output !== null,
      isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
    },
    actions: {
      askToSave: emit({ type: 'save.quicksave' }),
      askToLoad: raise({ type: 'save.quickload' }),
      load: emit((_, found: Address | null) => ({
        type: 'save.load' as const,
        file: '',
        ...found,
      })),
      ignore: () => {},
      announceWritten: emit({ type: 'quicksave.written' }),
      announceMissing: emit({ type: 'quicksave.missing' }),
      announceFailure: emit(({ event }) => ({
        type: 'quicksave.failed' as const,
        error: ('failure' in event && event.failure) || failureIn(event),
      })),
      announceRefusal: emit({ type: 'quicksave.failed', error: { code: 'read-only', params: {} } }),
    },
  }).createMachine({
    id: 'quicksave',
    initial: 'idle',
    on: {
      'input.press': [
        // A held key is still taken, or F5 would reload the page.
        { guard: and(['isRepeat', or([isSaveKey, isLoadKey])]), actions: 'ignore' },
        { guard: and([isSaveKey, 'canSave']), actions: 'askToSave' },
        { guard: isSaveKey, actions: 'announceRefusal' },
        { guard: isLoadKey, actions: 'askToLoad' },
      ],
      'save.quicksave': { guard: not('canSave'), actions: 'announceRefusal' },
      'save.quicksave.ended': [
        { guard: 'hasWritten', actions: 'announceWritten' },
        // A quickload that waits for the failed quicksave is called off, as it would load an older
        // one.
        { guard: 'hasFailed', ...fail, target: '.idle' },
      ],
    },
    states: {
      idle: { on: { 'save.quickload': 'waiting' } },
      waiting: {
        always: { guard: not('isSaving'), target: 'finding' },
        on: { 'saving.cleared': {}, 'loading.cancel': 'idle' },
      },
      finding: {
        invoke: {
          id: 'findQuicksave',
          src: 'findQuicksave',
          onDone: [
            {
              guard: 'hasFound',
              target: 'idle',
              actions: { type: 'load', params: ({ event }) => event.output },
            },
            { target: 'idle', actions: 'announceMissing' },
          ],
          onError: fail,
        },
        after: { stall: fail },
      },
    },
  });
