import { assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { oldSaveMessages } from '../../../core/errors/arrival-messages.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { PATIENCE_MS, required, service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { Repository } from '../store/repository.ts';
import { type Arrival, arrivalLine } from '../store/take-in.ts';
import { createOldSaves, type OldKey } from './old-saves.ts';

export type { OldKey };
export type TakeOverEvent = { type: 'takeOver.dismiss' };

export interface TakeOverFields {
  /** The old saves that could not be taken over, until the player has been told. */
  takeOver: { refused: readonly Arrival[] };
}

/** Main waits, so that Continue is there from the first, but not for a store that hangs. */
const patiently = {
  tags: 'saving',
  initial: 'expected',
  states: { expected: { tags: 'starting', after: { patience: 'overdue' } }, overdue: {} },
} as const;

const machine = setup({
  types: {} as {
    context: TakeOverFields['takeOver'];
    events: TakeOverEvent | { type: 'saves.scanned' };
    emitted: { type: 'saves.scan' };
  },
  actors: { takeOldSaves: required<undefined, Arrival[]>() },
  delays: { patience: PATIENCE_MS },
  guards: {
    /** Provided: a key holds a save that has not been taken over. */
    hasOldSaves: () => false,
  },
  actions: {
    remember: assign((_, refused: readonly Arrival[]) => ({ refused })),
    rescan: emit({ type: 'saves.scan' }),
  },
}).createMachine({
  id: 'takeOver',
  context: { refused: [] },
  initial: 'looking',
  on: { 'takeOver.dismiss': { actions: { type: 'remember', params: [] } } },
  states: {
    looking: { always: [{ guard: 'hasOldSaves', target: 'waiting' }, { target: 'done' }] },
    // Only the list knows which slots are free.
    waiting: {
      ...patiently,
      on: { 'saves.scanned': 'taking' },
    },
    taking: {
      ...patiently,
      invoke: {
        id: 'takeOldSaves',
        src: 'takeOldSaves',
        onDone: {
          target: 'listing',
          actions: { type: 'remember', params: ({ event }) => event.output },
        },
        // The list says what is wrong with the store, and the next start tries again.
        onError: 'done',
      },
    },
    listing: {
      tags: 'starting',
      entry: 'rescan',
      on: { 'saves.scanned': 'done' },
      after: { patience: 'done' },
    },
    done: {},
  },
});

/**
 * Turns what the game kept under these `localStorage` keys into saves, once, through its format's
 * `adopt`. The originals stay. A list of keys is one save, whose text is a JSON object of their texts.
 *
 * @example
 * takeOver({ keys: ['save', /^slot\d$/, ['player', 'world']] });
 */
export function takeOver(options: {
  keys: readonly OldKey[];
}): Feature<TakeOverFields, TakeOverEvent> {
  if (!Array.isArray(options?.keys)) throw new TypeError('takeOver needs a list of keys.');
  return defineFeature({
    id: 'takeOver',
    machine,
    needs: ['saves'],
    strings: { 'takeOver.failed': 'An earlier save could not be taken over', ...oldSaveMessages },
    view: ({ context }) => context,
    dialogs: ({ takeOver: { refused } }) => [
      refused.length > 0 &&
        dialog<TakeOverEvent>(
          'takeOverFailure',
          t('takeOver.failed'),
          { type: 'group', id: 'takeOverFailure/saves', elements: refused.map(arrivalLine) },
          ['ok', { type: 'takeOver.dismiss' }],
        ),
    ],
    setup({ platform, use, reportError }) {
      const oldSaves = createOldSaves(options.keys, use<Repository>('saves'), platform);
      return {
        actors: { takeOldSaves: service((_: undefined) => oldSaves.takeAll(reportError)) },
        guards: { hasOldSaves: oldSaves.hasWaiting },
      };
    },
  });
}
