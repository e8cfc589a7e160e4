import { and, assign, emit, or, raise, setup } from 'xstate';
import { type Failure, NO_ANSWER, toFailure } from '../../../core/errors/failure.ts';
import type { Press } from '../../../core/ports.ts';
import { required, STALL_MS } from '../../../core/service.ts';

export type QuicksaveEvent = { type: 'save.quicksave' } | { type: 'save.quickload' };

export type QuicksaveNotice =
  | { type: 'quicksave.written' }
  | { type: 'quicksave.failed'; error: Failure }
  | { type: 'quicksave.missing' };

export type Found = { file: string; from: string } | null;
type Input = QuicksaveEvent | { type: 'input.press'; press: Press };

const isSaveKey = { type: 'isBoundTo', params: 'quicksave' } as const;
const isLoadKey = { type: 'isBoundTo', params: 'quickload' } as const;
const fail = { target: 'idle', actions: ['dropLoad', 'announceFailure', 'callOffExit'] } as const;
const stall = { target: 'idle', actions: ['abandonWrite', ...fail.actions] } as const;

/** Stores the running scene beside its save at one press, and goes back to that at another. */
export const quicksaveMachine = setup({
  types: {
    context: {} as { wantsWrite: boolean; wantsLoad: boolean },
    events: {} as Input,
    emitted: {} as
      | QuicksaveNotice
      | { type: 'saves.scan' | 'write.failed' }
      | ({ type: 'save.load' } & Found),
  },
  actors: {
    writeQuicksave: required<undefined, boolean | undefined>('writeQuicksave'),
    findQuicksave: required<undefined, Found>('findQuicksave'),
  },
  delays: { stall: STALL_MS },
  guards: {
    /** Provided: a scene is being played, and the press is bound to this action. */
    isBoundTo: (_: { event: Input }, _action: string) => false,
    /** Provided: a scene is running that has a save. */
    canSave: () => false,
    wantsWrite: ({ context }) => context.wantsWrite,
    wantsLoad: ({ context }) => context.wantsLoad,
    hasFound: ({ event }) => 'output' in event && event.output !== null,
    isRepeat: ({ event }) => 'press' in event && event.press.repeat === true,
  },
  actions: {
    askToSave: raise({ type: 'save.quicksave' }),
    askToLoad: raise({ type: 'save.quickload' }),
    addWrite: assign({ wantsWrite: true }),
    dropWrite: assign({ wantsWrite: false }),
    addLoad: assign({ wantsLoad: true }),
    dropLoad: assign({ wantsLoad: false }),
    load: emit((_, found: Found) => ({
      type: 'save.load' as const,
      ...(found as NonNullable<Found>),
    })),
    ignore: () => {},
    callOffExit: emit({ type: 'write.failed' }),
    rescan: emit({ type: 'saves.scan' }),
    announceWritten: emit({ type: 'quicksave.written' }),
    announceMissing: emit({ type: 'quicksave.missing' }),
    announceFailure: emit(({ event }) => ({
      type: 'quicksave.failed' as const,
      error: 'error' in event ? toFailure(event.error) : NO_ANSWER,
    })),
    announceRefusal: emit({ type: 'quicksave.failed', error: { code: 'read-only', params: {} } }),
    /** Provided: takes down the scene's state, for the next write. */
    takeState: () => {},
    /** Provided: lets go of a write that has not answered. */
    abandonWrite: () => {},
  },
}).createMachine({
  id: 'quicksave',
  context: { wantsWrite: false, wantsLoad: false },
  initial: 'idle',
  on: {
    'input.press': [
      // A held key is still taken, or F5 would reload the page.
      { guard: and(['isRepeat', or([isSaveKey, isLoadKey])]), actions: 'ignore' },
      { guard: isSaveKey, actions: 'askToSave' },
      { guard: isLoadKey, actions: 'askToLoad' },
    ],
    'save.quicksave': [
      { guard: 'canSave', actions: ['takeState', 'addWrite'] },
      { actions: 'announceRefusal' },
    ],
    'save.quickload': { actions: 'addLoad' },
  },
  states: {
    idle: {
      always: [
        { guard: 'wantsWrite', target: 'writing' },
        { guard: 'wantsLoad', target: 'finding' },
      ],
    },
    writing: {
      tags: ['saving', 'writing'],
      entry: 'dropWrite',
      invoke: {
        id: 'writeQuicksave',
        src: 'writeQuicksave',
        onDone: { target: 'idle', actions: ['rescan', 'announceWritten'] },
        onError: fail,
      },
      after: { stall },
    },
    finding: {
      exit: 'dropLoad',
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
