import { assign, emit, fromCallback, not } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import { failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { STALL_MS, service } from '../../../core/service.ts';
import type { Answer, Outcome, SyncEvent } from './sync.types.ts';
import type { Progress, Syncer } from './syncer.ts';

const WRITES = ['saves.scanned', 'earned.changed'] as const;
/** After each of these, a change from the cloud may no longer have to wait. */
const RELEASES = [
  'scene.left',
  'scene.started',
  'scene.aborted',
  'loading.cancelled',
  'writing.cleared',
] as const;

type Heard =
  | { type: (typeof WRITES | typeof RELEASES)[number] | 'menu.ready' | 'sync.playerBack' }
  | { type: 'save.deleted' | 'scene.saved'; file: string }
  | { type: 'scene.save'; resolve?: string; as?: { file: string } };
type Input = SyncEvent | Progress | Heard;

export interface Context extends Outcome {
  /** Null while signed out, and empty where the game names no account. */
  account: string | null;
  isSigningIn: boolean;
  /** The sync that is to follow the present one. */
  due: 'ifChanged' | 'always' | null;
  /** The present sync makes no request unless the device has something to send. */
  onlyIfChanged: boolean;
  /** One of `RELEASES` has come since the present sync began. */
  isReleased: boolean;
  answers: readonly Answer[];
  /** How many syncs in a row have failed. */
  failures: number;
  /** The size of the request that is under way. */
  bytes: number;
  isPutOff: boolean;
  /** The other save that the running scene is about to overwrite. */
  overwriting: string | null;
}

export interface Helpers {
  syncer: Syncer;
  /** The game has accounts, so it must name one. */
  needsAccount: boolean;
  /** Calls back when the device is online again, or the player has returned to the window. */
  watchReturn(onReturn: () => void): () => void;
}

const [FIRST_RETRY_MS, LAST_RETRY_MS] = [2000, 300_000];
/** A request gets time for its size at this many bytes in a ms, which is a poor mobile line. */
const SLOWEST_LINE = 10;

const NO_NEWS: Outcome = {
  conflicts: [],
  problems: [],
  hold: null,
  hasSavesAside: false,
  failure: null,
  isOffline: false,
};

const onEach = <const Transition>(types: readonly string[], transition: Transition) =>
  Object.fromEntries(types.map((type) => [type, transition]));

const want = (params: Context['due']) => ({ type: 'want', params }) as const;
const changeAccount = { target: '.syncing', actions: ['setAccount', want('always')] } as const;
const answers = [
  {
    guard: 'isBadAnswer',
    actions: {
      type: 'reportMistake',
      params:
        '"sync.resolve" takes a file and keep: device, cloud or both. "sync.changeAccount" takes saves: aside or copied.',
    },
  },
  {
    target: '.syncing.storing',
    actions: [{ type: 'addAnswer', params: eventAsParams }, want('always')],
  },
] as const;
const tryNow = { target: 'syncing', actions: want('always') } as const;
const giveUp = { target: '#sync.running.backingOff', actions: 'noteSilence' } as const;

/** Says when to sync, and holds what the last sync has found. The syncer does the work. */
export const createSyncMachine = (
  { delays, getState, reportError }: FeatureTools,
  { syncer, needsAccount, watchReturn }: Helpers,
) =>
  setup({
    types: {} as {
      context: Context;
      events: Input;
      emitted: { type: 'saves.scan' | 'earned.outdated' | 'earned.replaced' };
      tags: 'syncing' | 'saving';
    },
    actors: {
      syncSaves: service(syncer.sync),
      watchReturn: fromCallback(({ sendBack }) =>
        watchReturn(() => sendBack({ type: 'sync.playerBack' })),
      ),
    },
    delays: {
      stall: ({ context }) => (delays.stall ?? STALL_MS) + context.bytes / SLOWEST_LINE,
      backOff: ({ context }) =>
        Math.min(FIRST_RETRY_MS * 2 ** (context.failures - 1), LAST_RETRY_MS),
    },
    guards: {
      isDue: ({ context: { due, hold, isReleased } }) =>
        due !== null || (hold === 'scene' && isReleased),
      hasConflicts: ({ context }) => context.conflicts.length > 0,
      hasFailed: ({ context }) => context.failure !== null,
      isOverwritten: ({ context, event }) => 'file' in event && event.file === context.overwriting,
      lacksAccount: ({ event }) => {
        const { account } = Object(event);
        return account === undefined ? needsAccount : typeof account !== 'string' || !account;
      },
      isBadAnswer: ({ event }) =>
        event.type === 'sync.resolve'
          ? typeof event.file !== 'string' || !['device', 'cloud', 'both'].includes(event.keep)
          : event.type === 'sync.changeAccount' && !['aside', 'copied'].includes(event.saves),
    },
    actions: {
      want: assign(({ context }, due: Context['due']) => ({
        due: context.due === 'always' ? context.due : due,
      })),
      begin: assign(({ context: { due, hold, isSigningIn } }) => ({
        due: null,
        onlyIfChanged: due === 'ifChanged' && hold === null && !isSigningIn,
        isReleased: false,
        bytes: 0,
      })),
      noteRelease: assign({ isReleased: true }),
      noteRequest: assign({ bytes: ({ event }) => ('bytes' in event ? event.bytes : 0) }),
      addAnswer: assign(({ context }, given: Answer) => ({ answers: [...context.answers, given] })),
      setAccount: assign(({ event }) => ({
        ...NO_NEWS,
        account: event.type === 'sync.signIn' ? (event.account ?? '') : null,
        isSigningIn: true,
        answers: [],
        failures: 0,
        isPutOff: false,
      })),
      noteOutcome: assign(({ context }, outcome: Outcome) => ({
        ...outcome,
        answers: [],
        failures: outcome.failure ? context.failures + 1 : 0,
        isPutOff: context.isPutOff && outcome.conflicts.length <= context.conflicts.length,
      })),
      noteSilence: assign(({ context, event }) => ({
        failure: failureIn(event),
        isOffline: !('error' in event),
        failures: context.failures + 1,
      })),
      noteTarget: assign({
        overwriting: ({ event }) => {
          const { resolve, as } = event.type === 'scene.save' ? event : {};
          const isOther = resolve === 'overwrite' && as?.file !== getState().playthrough?.file;
          return (isOther && as?.file) || null;
        },
      }),
      noteEnd: ({ event }) => 'file' in event && syncer.noteEnd(event.file),
      rescan: emit({ type: 'saves.scan' }),
      rereadEarned: emit({ type: 'earned.outdated' }),
      forgetRefusals: syncer.forgetRefusals,
      reportMistake: (_, message: string) => reportError(new Error(message)),
    },
  }).createMachine({
    id: 'sync',
    context: {
      ...NO_NEWS,
      account: needsAccount ? null : '',
      isSigningIn: true,
      due: 'always',
      onlyIfChanged: false,
      isReleased: false,
      answers: [],
      failures: 0,
      bytes: 0,
      isPutOff: false,
      overwriting: null,
    },
    initial: 'starting',
    on: {
      'save.deleted': { actions: 'noteEnd' },
      'scene.save': { actions: 'noteTarget' },
      'scene.saved': {
        guard: 'isOverwritten',
        actions: ['noteEnd', assign({ overwriting: null })],
      },
      'sync.now': {},
      'sync.signIn': [
        {
          guard: 'lacksAccount',
          actions: { type: 'reportMistake', params: '"sync.signIn" takes the account as a text.' },
        },
        { actions: 'setAccount' },
      ],
      'sync.signOut': { actions: 'setAccount' },
      'sync.putOff': { actions: assign({ isPutOff: true }) },
      'sync.review': { actions: assign({ isPutOff: false }) },
    },
    states: {
      // By then the state that a window closed on is in the store.
      starting: { tags: 'syncing', on: { 'menu.ready': 'running' } },
      running: {
        invoke: { id: 'watchReturn', src: 'watchReturn' },
        initial: 'syncing',
        on: {
          ...onEach(WRITES, { actions: want('ifChanged') }),
          ...onEach(RELEASES, { actions: 'noteRelease' }),
          'sync.playerBack': { actions: want('always') },
          'sync.now': { actions: ['forgetRefusals', want('always')] },
          'sync.signIn': { guard: not('lacksAccount'), ...changeAccount },
          'sync.signOut': changeAccount,
          'sync.resolve': answers,
          'sync.changeAccount': answers,
          'sync.takeBack': answers,
        },
        states: {
          idle: { always: { guard: 'isDue', target: 'syncing' } },
          syncing: {
            tags: 'syncing',
            entry: 'begin',
            invoke: {
              id: 'syncSaves',
              src: 'syncSaves',
              input: ({
                context: { account, isSigningIn, answers, conflicts, onlyIfChanged },
                self,
              }) => ({
                account,
                isSigningIn,
                answers,
                conflicts,
                onlyIfChanged,
                report: self.send,
              }),
              onDone: {
                target: 'judging',
                actions: { type: 'noteOutcome', params: ({ event }) => event.output },
              },
              onError: giveUp,
            },
            initial: 'exchanging',
            on: {
              'sync.accountLeft': { actions: emit({ type: 'earned.replaced' }) },
              'sync.updated': { actions: assign({ conflicts: ({ event }) => event.conflicts }) },
              'sync.admitted': { actions: assign({ isSigningIn: false }) },
              'sync.requesting': { target: '.exchanging', actions: 'noteRequest' },
              'sync.storing': '.storing',
              'sync.stored': { target: '.exchanging', actions: ['rescan', 'rereadEarned'] },
            },
            states: {
              exchanging: { after: { stall: giveUp } },
              // A load waits for this, as it must not read a save that is being replaced.
              storing: {
                tags: 'saving',
                on: { 'sync.storing': '.file' },
                initial: 'file',
                states: { file: { after: { stall: giveUp } } },
              },
            },
          },
          judging: { always: [{ guard: 'hasFailed', target: 'backingOff' }, { target: 'idle' }] },
          // A write says nothing about the network. It ends the wait only to bring a conflict up to date.
          backingOff: {
            after: { backOff: tryNow },
            on: {
              'saves.scanned': { guard: 'hasConflicts', ...tryNow },
              'sync.playerBack': tryNow,
              'sync.now': { ...tryNow, actions: ['forgetRefusals', want('always')] },
            },
          },
        },
      },
    },
  });
