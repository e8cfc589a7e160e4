import { and, assign, emit, not } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { type Failure, failureIn } from '../../../core/errors/failure.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { Json } from '../../../core/json.ts';
import { service } from '../../../core/service.ts';
import { type Arrival, type ArrivalNotice, isZip, noticeOf, SAVES } from '../store/index.ts';
import type { Transfers } from './transfers.ts';
import type { Unpacked } from './unpack.ts';

export type BackupEvent =
  /**
   * Exports one zip with all saves, their autosaves and quicksaves, what the player has earned, and
   * the settings.
   */
  | { type: 'backup.export' }
  /** Imports the backups in `files`. Without `files`, it opens the file picker. */
  | { type: 'backup.import'; files?: ArrayLike<File> };

type Input =
  | BackupEvent
  | { type: 'save.import' | 'files.drop'; files?: ArrayLike<File> }
  | { type: 'stack.changed' };

export interface BackupOutcome {
  /** The backup has been exported. */
  exported?: true;
  /**
   * The result of an import. `arrivals` has an item for each save, and `settings` counts the
   * settings that were taken over.
   */
  imported?: { arrivals: readonly Arrival[]; settings: number };
  /** Why the whole backup was refused, or could not be made. */
  error?: Failure;
}

const filesOf = (event: Input) => Array.from(('files' in event && event.files) || []);
const unpackedIn = (event: object): Unpacked => Object(event).output;

/** However a backup arrives, the files that came with it are taken too. */
const takeFiles = {
  'backup.import': { guard: 'bringsFile', actions: ['holdFiles', 'noteWaiting'] },
  'save.import': {
    guard: and(['bringsZip', 'takesZips']),
    actions: ['holdFiles', 'noteWaiting', 'showPage'],
  },
  'files.drop': {
    guard: and(['bringsZip', 'takesZips']),
    actions: ['holdFiles', 'noteWaiting', 'showPage'],
  },
} as const;
const fail = { target: 'next', actions: 'showError' } as const;

/** Exports all saves and settings as one zip, and imports such a zip. */
export const createBackupMachine = ({ use, getState }: FeatureTools, transfers: Transfers) =>
  setup({
    types: {} as {
      context: { outcome: BackupOutcome; hasWaitingFiles: boolean };
      events: Input;
      emitted:
        | ArrivalNotice
        | { type: 'saves.scan' | 'earned.outdated' }
        | { type: 'page.show'; page: 'Backup' }
        | { type: 'settings.change'; key: string; value: Json };
    },
    actors: {
      exportBackup: service((_: undefined) => transfers.exportBackup()),
      /** Resolves false where the player cancels. The files wait outside the context. */
      pickBackup: service(transfers.pickBackup),
      /** Brings in all the files that are waiting. */
      importBackup: service((_: undefined) => transfers.importBackup()),
    },
    guards: {
      bringsFile: ({ event }) => filesOf(event).length > 0,
      hasPicked: ({ event }) => 'output' in event && event.output === true,
      bringsZip: ({ event }) => filesOf(event).some(isZip),
      hasWaitingFiles: ({ context }) => context.hasWaitingFiles,
      /** The Backup page can be shown, and the game's saves are not zips themselves. */
      takesZips({ event }) {
        const { scene, loading, stack } = getState();
        // The list of saves, with its Import button, can be open over a paused game.
        const isFromList =
          event.type === 'save.import' && ['Saves', 'Settings'].includes(stack.at(-1) ?? '');
        return (!scene || isFromList) && !loading && use(SAVES).source.extension !== '.zip';
      },
    },
    actions: {
      clear: assign({ outcome: {} }),
      holdFiles: ({ event }) => transfers.hold(filesOf(event)),
      noteWaiting: assign({ hasWaitingFiles: true }),
      noteTaken: assign({ hasWaitingFiles: false }),
      showExported: assign({ outcome: { exported: true } }),
      showError: assign({
        outcome: ({ context, event }) => ({
          ...context.outcome,
          error: failureIn(event),
        }),
      }),
      showImported: assign({
        outcome({ context: { outcome }, event }) {
          const { arrivals, settings } = unpackedIn(event);
          const imported = {
            arrivals: [...(outcome.imported?.arrivals ?? []), ...arrivals],
            settings: (outcome.imported?.settings ?? 0) + Object.keys(settings).length,
          };
          return { ...outcome, imported };
        },
      }),
      takeSettings: enqueueActions(({ enqueue, event }) => {
        for (const [key, value = null] of Object.entries(unpackedIn(event).settings))
          enqueue.emit({ type: 'settings.change', key, value });
      }),
      announceArrivals: emit(({ event }) => noticeOf(unpackedIn(event).arrivals)),
      showPage: emit({ type: 'page.show', page: 'Backup' }),
      readEarned: emit({ type: 'earned.outdated' }),
      rescan: emit({ type: 'saves.scan' }),
    },
  }).createMachine({
    id: 'backup',
    context: { outcome: {}, hasWaitingFiles: false },
    initial: 'idle',
    on: takeFiles,
    states: {
      idle: {
        initial: 'resting',
        always: { guard: 'hasWaitingFiles', target: 'importing', actions: 'clear' },
        on: {
          'backup.export': 'exporting',
          'backup.import': { guard: not('bringsFile'), target: '.picking', reenter: true },
          'stack.changed': { actions: 'clear' },
        },
        states: {
          resting: {},
          // Some browsers never say that the picker was closed, so nothing waits for it.
          picking: {
            invoke: {
              id: 'pickBackup',
              src: 'pickBackup',
              onDone: [
                {
                  guard: 'hasPicked',
                  target: '#backup.importing',
                  actions: 'clear',
                },
                { target: 'resting' },
              ],
              onError: { target: 'resting', actions: ['clear', 'showError'] },
            },
          },
        },
      },
      exporting: {
        tags: 'busy',
        entry: 'clear',
        invoke: {
          id: 'exportBackup',
          src: 'exportBackup',
          onDone: { target: 'next', actions: 'showExported' },
          onError: fail,
        },
      },
      importing: {
        tags: ['busy', 'writing'],
        entry: 'noteTaken',
        exit: ['rescan', 'readEarned'],
        invoke: {
          id: 'importBackup',
          src: 'importBackup',
          onDone: {
            target: 'next',
            actions: ['showImported', 'takeSettings', 'announceArrivals'],
          },
          onError: fail,
        },
      },
      // Files that came in the meantime add to the outcome, which the player has not seen yet.
      next: { always: [{ guard: 'hasWaitingFiles', target: 'importing' }, { target: 'idle' }] },
    },
  });
