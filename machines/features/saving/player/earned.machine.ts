import { assign, emit } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { isSame } from '../../../core/json.ts';
import { PATIENCE_MS, STALL_MS, service } from '../../../core/service.ts';
import { type Earned, type EarnedChange, withChange } from './records.ts';

export type EarnedEvent =
  | EarnedChange
  /** Tries a failed write again. */
  | { type: 'earned.retry' }
  /** Closes the message that a write has failed. */
  | { type: 'earned.dismiss' };

/** What the player has earned has changed. `earned` is the new `view.earned`. */
export type EarnedNotice = { type: 'earned.changed'; earned: Earned };

/**
 * `earned.outdated` says that another window or a backup may have added to the store. After
 * `earned.replaced`, the store is another account's.
 */
type Input = EarnedEvent | { type: 'earned.outdated' | 'earned.replaced' };

interface Context {
  earned: Earned;
  /** The changes that are still to be stored. The first `taken` of them are being written. */
  unstored: readonly EarnedChange[];
  taken: number;
  isOutdated: boolean;
  error: Failure | null;
}

export interface EarnedStorage {
  read(): Promise<Earned>;
  storeAll(changes: readonly EarnedChange[]): Promise<Earned>;
  /** Keeps a change for the next start, should this window close. */
  note(change: EarnedChange): void;
}

const isText = (value: unknown) => typeof value === 'string';
const take = [
  { guard: 'isMistake', actions: 'reportMistake' },
  {
    guard: { type: 'isNews', params: eventAsParams },
    actions: [
      { type: 'note', params: eventAsParams },
      { type: 'remember', params: eventAsParams },
      'announce',
    ],
  },
] as const;
const show = { target: '#earned.idle', actions: ['show', 'announce'] } as const;
const fail = { target: 'failed', actions: 'rememberError' } as const;

/** Shows what the player has earned, and stores each addition by itself. */
export const createEarnedMachine = (
  { delays, reportError }: FeatureTools,
  storage: EarnedStorage,
) =>
  setup({
    types: {} as {
      context: Context;
      events: Input;
      emitted: EarnedNotice | { type: 'write.failed' };
      tags: 'starting' | 'readingEarned' | 'writing';
    },
    actors: {
      readEarned: service((_: undefined) => storage.read()),
      storeEarned: service(storage.storeAll),
    },
    delays: { patience: PATIENCE_MS, stall: delays.stall ?? STALL_MS },
    guards: {
      isMistake: ({ event }) =>
        !isText(Object(event).record) ||
        (event.type === 'earned.add' && !(isText(event.key) && Number.isFinite(event.value ?? 0))),
      isNews: ({ context: { earned } }, change: EarnedChange) =>
        change.type === 'earned.clear' || !isSame(withChange(earned, change), earned),
      hasUnstored: ({ context }) => context.unstored.length > 0,
      hasMoreToStore: ({ context }) => context.unstored.length > context.taken,
      isOutdated: ({ context }) => context.isOutdated,
    },
    actions: {
      remember: assign(({ context }, change: EarnedChange) => ({
        earned: withChange(context.earned, change),
        unstored: [...context.unstored, change],
      })),
      takeAll: assign({ taken: ({ context }) => context.unstored.length }),
      show: assign(({ context, event }) => {
        const unstored = context.unstored.slice(context.taken);
        // In a replay of an old recording, the service has no output.
        const stored: Earned = Object(event).output ?? context.earned;
        return { earned: unstored.reduce(withChange, stored), unstored, taken: 0 };
      }),
      rememberError: assign({
        error: ({ event }) => failureIn(event),
      }),
      announce: emit(({ context: { earned } }) => ({ type: 'earned.changed' as const, earned })),
      note: (_, change: EarnedChange) => storage.note(change),
      reportMistake: ({ event: { type } }) =>
        reportError(
          new Error(`"${type}" takes a record and a key as text, and a value as a number.`),
        ),
    },
  }).createMachine({
    id: 'earned',
    context: { earned: {}, unstored: [], taken: 0, isOutdated: false, error: null },
    initial: 'reading',
    on: {
      'earned.add': take,
      'earned.clear': take,
      'earned.replaced': { target: '.reading.aside', actions: assign({ unstored: [], taken: 0 }) },
      'earned.outdated': { actions: assign({ isOutdated: true }) },
    },
    states: {
      // Main waits for the first read, but not for a store that hangs.
      reading: {
        tags: 'readingEarned',
        entry: assign({ isOutdated: false }),
        invoke: { id: 'readEarned', src: 'readEarned', onDone: show, onError: 'idle' },
        after: { stall: 'idle' },
        initial: 'awaited',
        states: { awaited: { tags: 'starting', after: { patience: 'aside' } }, aside: {} },
      },
      idle: {
        always: [
          { guard: 'hasUnstored', target: 'storing' },
          { guard: 'isOutdated', target: 'reading.aside' },
        ],
      },
      storing: {
        tags: 'writing',
        entry: 'takeAll',
        invoke: {
          id: 'storeEarned',
          src: 'storeEarned',
          input: ({ context }) => context.unstored,
          onDone: show,
          onError: fail,
        },
        after: { stall: fail },
      },
      failed: {
        entry: emit({ type: 'write.failed' }),
        exit: assign({ error: null }),
        on: { 'earned.retry': 'storing', 'earned.dismiss': 'putOff' },
      },
      putOff: { always: { guard: 'hasMoreToStore', target: 'storing' } },
    },
  });
