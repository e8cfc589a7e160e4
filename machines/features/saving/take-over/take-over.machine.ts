import { assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { PATIENCE_MS, service } from '../../../core/service.ts';
import type { Arrival } from '../store/index.ts';
import type { OldSaves } from './old-saves.ts';

/** Closes the message about old saves that could not be converted. */
export type TakeOverEvent = { type: 'takeOver.dismiss' };

export interface TakeOverFields {
  takeOver: {
    /** The old saves that could not be converted, until the player has closed the message. */
    refused: readonly Arrival[];
  };
}

/** Main waits, so that it opens with Continue, but not for a store that hangs. */
const holdsUpMain = {
  tags: 'saving',
  initial: 'expected',
  states: { expected: { tags: 'starting', after: { patience: 'overdue' } }, overdue: {} },
} as const;

/** Takes the old saves over once the list is known, and has the list read again. */
export const createTakeOverMachine = ({ reportError }: FeatureTools, oldSaves: OldSaves) =>
  setup({
    types: {} as {
      context: TakeOverFields['takeOver'];
      events: TakeOverEvent | { type: 'saves.scanned' | 'loading.started' };
      emitted: { type: 'saves.scan' };
    },
    actors: { takeOldSaves: service((_: undefined) => oldSaves.takeAll(reportError)) },
    delays: { patience: PATIENCE_MS },
    guards: {
      hasOldSaves: oldSaves.hasWaiting,
    },
    actions: {
      remember: assign((_, refused: readonly Arrival[]) => ({ refused })),
      rescan: emit({ type: 'saves.scan' }),
      closeKeys: () => oldSaves.closeKeys().catch(reportError),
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
        ...holdsUpMain,
        on: { 'saves.scanned': 'taking' },
      },
      taking: {
        ...holdsUpMain,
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
      done: { on: { 'loading.started': { actions: 'closeKeys' } } },
    },
  });
