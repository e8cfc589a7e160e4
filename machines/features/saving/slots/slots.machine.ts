import { type AnyEventObject, assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { provided } from '../../../core/service.ts';
import type { JobOf } from '../saves/saves.types.ts';

/** Slots count from 1. */
export type SlotEvent =
  | { type: 'slot.save'; slot: number }
  | { type: 'slot.load'; slot: number }
  /** Chooses where a new game goes, when every slot is in use. */
  | { type: 'slot.replace'; slot: number };

type Input =
  | SlotEvent
  | JobOf<'save.create'>
  | { type: 'slot.free'; file: string }
  | { type: 'stack.changed'; stack: readonly string[] }
  | { type: 'saves.scanned' | 'save.failed' | 'saves.dismiss' }
  | { type: 'save.deleted'; file: string };

export type Args = {
  context: {
    newGame: JobOf<'save.create'> | null;
    /** The empty slot that was last saved to. */
    filling: number | null;
  };
  event: Input;
};

export const slotsSetup = setup({
  types: {} as { context: Args['context']; events: Input; emitted: AnyEventObject },
  guards: {
    hasNoPlace: ({ event }) => event.type === 'save.create' && event.as === undefined,
    hasLeftPage: ({ event }) => 'stack' in event && !event.stack.includes('Slots'),
    /** Provided: the game has no slot of the event's number. */
    isNoSlot: (_: Args) => false,
    /** Provided: the event's slot holds a save. */
    isInUse: (_: Args) => false,
    /** Provided. */
    isListReady: () => true,
    /** Provided. */
    hasListFailed: () => false,
    /** Provided: the scene has just been saved to the event's slot, though the list does not show it yet. */
    isBeingFilled: (_: Args) => false,
    isFreed: ({ context, event }) => 'file' in event && event.file === context.newGame?.as,
    /** Provided. */
    hasFreeSlot: () => true,
    /** Provided: a new game would be a second load. */
    isLoading: () => false,
  },
  actions: {
    rememberNewGame: assign({ newGame: ({ event }) => event as JobOf<'save.create'> }),
    takeFile: assign({
      newGame: ({ context: { newGame }, event }) =>
        newGame && { ...newGame, as: 'file' in event ? event.file : '' },
    }),
    deleteOld: emit(({ context }) => ({ type: 'save.delete', file: context.newGame?.as })),
    create: emit(({ context }) => context.newGame as AnyEventObject),
    rememberSlot: assign({ filling: ({ event }) => ('slot' in event ? event.slot : null) }),
    saveAgain: emit({ type: 'scene.save' }),
    showFault: emit({ type: 'page.show', page: 'Saves' }),
    showSlots: emit({ type: 'page.show', page: 'Slots' }),
    // These need the list of saves.
    takeFreeSlot: provided,
    refuse: provided,
    save: provided,
    load: provided,
    askToOverwrite: provided,
    askToReplace: provided,
  },
});

const refuse = { guard: 'isNoSlot', actions: 'refuse' } as const;

/** Saves to and loads from numbered slots, and finds each new game a place among them. */
export const slotsMachine = slotsSetup.createMachine({
  id: 'slots',
  context: { newGame: null, filling: null },
  initial: 'idle',
  on: {
    'save.create': { guard: 'hasNoPlace', target: '.placing', actions: 'rememberNewGame' },
    'slot.save': [
      refuse,
      { guard: 'isInUse', actions: 'askToOverwrite' },
      { guard: 'isBeingFilled', actions: 'saveAgain' },
      { actions: ['rememberSlot', 'save'] },
    ],
    'slot.load': [refuse, { guard: 'isInUse', actions: 'load' }],
  },
  states: {
    idle: {},
    placing: { always: { guard: 'isListReady', target: 'looking' }, on: { 'saves.scanned': {} } },
    looking: {
      always: [
        { guard: 'isLoading', target: 'idle' },
        // Without the list, no slot is known to be free.
        { guard: 'hasListFailed', target: 'idle', actions: 'showFault' },
        { guard: 'hasFreeSlot', target: 'idle', actions: ['takeFreeSlot', 'create'] },
        { target: 'choosing', actions: 'showSlots' },
      ],
    },
    choosing: {
      on: {
        'slot.replace': [refuse, { actions: 'askToReplace' }],
        'slot.free': { target: 'freeing', actions: ['takeFile', 'deleteOld'] },
        'stack.changed': { guard: 'hasLeftPage', target: 'idle' },
      },
    },
    // The old game goes among the deleted saves, with its history, so that it can be brought back.
    freeing: {
      on: {
        'save.deleted': { guard: 'isFreed', target: 'idle', actions: 'create' },
        'save.failed': 'idle',
        'saves.dismiss': 'idle',
      },
    },
  },
});
