import { type AnyEventObject, assign, emit } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { present } from '../../../core/present.ts';
import { t } from '../../../core/text/text.ts';
import type { JobOf } from '../store/index.ts';
import type { Slots } from './slots.ts';

/** Slots count from 1. */
export type SlotEvent =
  /**
   * Saves the running scene to a slot, counting from 1. Later saves go there too. If another game
   * is in the slot, the player is asked first.
   */
  | { type: 'slot.save'; slot: number }
  /** Loads the newest progress in a slot, counting from 1. */
  | { type: 'slot.load'; slot: number }
  /**
   * Chooses the slot for a new game when all are in use. The save that was there moves to the
   * deleted saves.
   */
  | { type: 'slot.replace'; slot: number };

type Input =
  | SlotEvent
  | JobOf<'save.create'>
  | { type: 'slot.free'; file: string }
  | { type: 'stack.changed'; stack: readonly string[] }
  | { type: 'saves.scanned' | 'save.failed' | 'saves.dismiss' }
  | { type: 'save.deleted'; file: string };

interface Context {
  newGame: JobOf<'save.create'> | null;
  /** The empty slot that was last saved to. */
  filling: number | null;
}

const slotIn = (event: Input) => ('slot' in event ? event.slot : 0);
const refuse = { guard: 'isNoSlot', actions: 'refuse' } as const;

/** Saves to and loads from numbered slots, and finds each new game a place among them. */
export function createSlotsMachine(
  { getState, hasTag, reportError }: FeatureTools,
  { numbers, inSlot, fileOf, free }: Slots,
) {
  const saveTo = (slot: number) => ({ type: 'scene.save', as: { file: fileOf(slot) } });

  /**
   * A slot may hold only autosaves, whose save has gone, and then there is no file to overwrite. A
   * new save sets those autosaves aside.
   */
  function overwrite(slot: number) {
    const { slots, unreadable } = getState().saves;
    const hasFile = [...slots, ...unreadable].some(({ file }) => file === fileOf(slot));
    return hasFile ? { ...saveTo(slot), resolve: 'overwrite' } : saveTo(slot);
  }

  const question = (slot: number, consent: object) => ({
    type: 'overwrite.ask',
    file: fileOf(slot),
    name: getState().translate(t('slots.name', { number: slot })),
    consent,
  });

  return setup({
    types: {} as { context: Context; events: Input; emitted: AnyEventObject },
    guards: {
      hasNoPlace: ({ event }) => event.type === 'save.create' && event.as === undefined,
      hasLeftPage: ({ event }) => 'stack' in event && !event.stack.includes('Slots'),
      isNoSlot: ({ event }) => !numbers.includes(slotIn(event)),
      isInUse: ({ event }) => inSlot(slotIn(event)) !== null,
      isListReady: () => getState().saves.status !== 'scanning',
      hasListFailed: () => getState().saves.status === 'failed',
      /** The scene has just been saved to the event's slot, though the list does not show it yet. */
      isBeingFilled({ context, event }) {
        const { file, isLost, saving } = getState().playthrough ?? {};
        const slot = slotIn(event);
        return (file === fileOf(slot) && !isLost) || (context.filling === slot && saving === true);
      },
      isFreed: ({ context, event }) => 'file' in event && event.file === context.newGame?.as,
      hasFreeSlot: () => free().length > 0,
      isLoading: () => hasTag('loading'),
    },
    actions: {
      rememberNewGame: assign((_, newGame: JobOf<'save.create'>) => ({ newGame })),
      takeFile: assign({
        newGame: ({ context: { newGame }, event }) =>
          newGame && { ...newGame, as: 'file' in event ? event.file : '' },
      }),
      takeFreeSlot: assign({
        newGame: ({ context: { newGame } }) =>
          newGame && { ...newGame, as: fileOf(present(free()[0])) },
      }),
      deleteOld: emit(({ context }) => ({ type: 'save.delete', file: context.newGame?.as })),
      create: emit(({ context }) => present(context.newGame)),
      rememberSlot: assign({ filling: ({ event }) => slotIn(event) }),
      save: emit(({ event }) => saveTo(slotIn(event))),
      saveAgain: emit({ type: 'scene.save' }),
      load: emit(({ event }) => ({ type: 'save.continue', file: fileOf(slotIn(event)) })),
      askToOverwrite: emit(({ event }) => question(slotIn(event), overwrite(slotIn(event)))),
      askToReplace: emit(({ event }) =>
        question(slotIn(event), { type: 'slot.free', file: fileOf(slotIn(event)) }),
      ),
      showFault: emit({ type: 'page.show', page: 'Saves' }),
      showSlots: emit({ type: 'page.show', page: 'Slots' }),
      refuse: ({ event }) =>
        reportError(
          new RangeError(`There is no slot ${slotIn(event)}. They are 1 to ${numbers.length}.`),
        ),
    },
  }).createMachine({
    id: 'slots',
    context: { newGame: null, filling: null },
    initial: 'idle',
    on: {
      'save.create': {
        guard: 'hasNoPlace',
        target: '.placing',
        actions: { type: 'rememberNewGame', params: eventAsParams },
      },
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
      // The old game moves to the deleted saves, with its history, so that it can be brought back.
      freeing: {
        on: {
          'save.deleted': { guard: 'isFreed', target: 'idle', actions: 'create' },
          'save.failed': 'idle',
          'saves.dismiss': 'idle',
        },
      },
    },
  });
}
