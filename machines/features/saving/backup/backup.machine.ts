import { and, assign, emit, enqueueActions, setup } from 'xstate';
import { type Failure, toFailure } from '../../../core/errors/failure.ts';
import type { Json } from '../../../core/json.ts';
import { required } from '../../../core/service.ts';
import type { Arrival } from '../saves/take-in.ts';
import type { Unpacked } from './unpack.ts';

export type BackupEvent =
  | { type: 'backup.export' }
  /** Without `files`, opens the platform's picker. */
  | { type: 'backup.import'; files?: ArrayLike<File> };

type Input =
  | BackupEvent
  | { type: 'save.import' | 'files.drop'; files?: ArrayLike<File> }
  | { type: 'stack.changed' };

export interface BackupOutcome {
  exported?: true;
  /** What became of each save of an import, and how many settings it brought. */
  imported?: { arrivals: readonly Arrival[]; settings: number };
  /** The backup as a whole was refused, or could not be made. */
  error?: Failure;
}

const filesOf = (event: Input) => Array.from(('files' in event && event.files) || []);
const takeZip = {
  guard: and(['isOneZip', 'mayShowPage']),
  target: 'importing',
  actions: 'showPage',
} as const;
const fail = { target: 'idle', actions: 'showError' } as const;

/** Exports all saves and settings as one zip, and brings one in. */
export const backupMachine = setup({
  types: {
    context: {} as { outcome: BackupOutcome },
    events: {} as Input,
    emitted: {} as
      | { type: 'saves.scan' }
      | { type: 'page.show'; page: 'Backup' }
      | { type: 'settings.change'; key: string; value: Json },
  },
  actors: {
    exportBackup: required<undefined, void>('exportBackup'),
    /** Resolves false where the player cancels. The file waits outside the context. */
    pickBackup: required<undefined, boolean>('pickBackup'),
    importBackup: required<File | undefined, Unpacked>('importBackup'),
  },
  guards: {
    bringsFile: ({ event }) => filesOf(event).length > 0,
    hasPicked: ({ event }) => 'output' in event && event.output === true,
    isOneZip: ({ event }) =>
      filesOf(event).length === 1 && /\.zip$/i.test(filesOf(event)[0]?.name ?? ''),
    /** Provided: neither a scene nor a load is in the way, and saves are not zips themselves. */
    mayShowPage: () => true,
  },
  actions: {
    clear: assign({ outcome: {} }),
    showExported: assign({ outcome: { exported: true } }),
    showError: assign({
      outcome: ({ event }) => ({ error: toFailure('error' in event && event.error) }),
    }),
    finishImport: enqueueActions(({ enqueue }, { arrivals, settings }: Unpacked) => {
      enqueue.assign({
        outcome: { imported: { arrivals, settings: Object.keys(settings).length } },
      });
      for (const [key, value = null] of Object.entries(settings))
        enqueue.emit({ type: 'settings.change', key, value });
    }),
    showPage: emit({ type: 'page.show', page: 'Backup' }),
    rescan: emit({ type: 'saves.scan' }),
  },
}).createMachine({
  id: 'backup',
  context: { outcome: {} },
  initial: 'idle',
  states: {
    idle: {
      initial: 'resting',
      on: {
        'backup.export': 'exporting',
        'backup.import': [
          { guard: 'bringsFile', target: 'importing' },
          { target: '.picking', reenter: true },
        ],
        'save.import': takeZip,
        'files.drop': takeZip,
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
              },
              { target: 'resting' },
            ],
            onError: { ...fail, target: 'resting' },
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
        onDone: { target: 'idle', actions: 'showExported' },
        onError: fail,
      },
    },
    importing: {
      tags: ['busy', 'writing'],
      entry: 'clear',
      exit: 'rescan',
      invoke: {
        id: 'importBackup',
        src: 'importBackup',
        input: ({ event }) => filesOf(event)[0],
        onDone: {
          target: 'idle',
          actions: { type: 'finishImport', params: ({ event }) => event.output },
        },
        onError: fail,
      },
    },
  },
});
