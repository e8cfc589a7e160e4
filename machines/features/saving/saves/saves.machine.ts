import { and, not } from 'xstate';
import { eventAsParams } from '../../../core/chart-setup.ts';
import { present } from '../../../core/present.ts';
import type { SaveJob } from '../store/index.ts';
import { type jobActors, savesSetup } from './saves.setup.ts';
import type { SavesContext } from './saves.types.ts';

type Effect = 'rescan' | 'announceCreated' | 'loadCreated' | 'announceChange' | 'closeItsPage';

export const jobState = <Name extends keyof typeof jobActors>(src: Name, ...effects: Effect[]) =>
  ({
    tags: ['busy', 'saving', 'writing'],
    after: { stall: { actions: ['markStalled', 'openMenu'] } },
    invoke: {
      id: src,
      src,
      input: ({ context }: { context: SavesContext }) => ({
        job: present(context.queue[0]),
        open: context.open,
      }),
      onDone: { target: 'choosing', actions: [...effects, 'finishJob', 'dropJob'] },
      // A stale list may have caused the error, as when the file has vanished.
      onError: { target: 'choosing', actions: ['failJob', 'dropJob', 'rescan'] },
    },
  }) as const;

export const when = (type: SaveJob['type'], target: string) =>
  ({ guard: { type: 'isNext', params: type }, target }) as const;

export const addJob = { type: 'enqueue', params: eventAsParams } as const;
const enqueue = { guard: 'isNoRepeat', actions: addJob } as const;
const forgetSuccess = { actions: 'forgetSuccess' } as const;

export const jobChoices = [
  when('save.create', 'creating'),
  when('save.rename', 'renaming'),
  when('save.export', 'exporting'),
  when('save.delete', 'deleting'),
  when('save.undelete', 'undeleting'),
  when('save.erase', 'erasing'),
  when('save.revert', 'reverting'),
];
export const afterJobs = [{ guard: 'hasFailed', target: 'failed' }, { target: 'idle' }] as const;

export const list = savesSetup.createStateConfig({
  initial: 'scanning',
  on: { 'saves.scan': '.scanning' },
  states: {
    scanning: {
      invoke: {
        id: 'scanSaves',
        src: 'scanSaves',
        input: ({ context, event }) => ({ ...context, ...event }),
        onDone: {
          target: 'ready',
          actions: { type: 'showListing', params: ({ event }) => event.output },
        },
        onError: { target: 'failed', actions: 'rememberScanError' },
      },
    },
    ready: { entry: 'announceScan' },
    failed: { entry: 'announceScan' },
  },
});

export const work = savesSetup.createStateConfig({
  initial: 'idle',
  on: {
    'save.create': { guard: and(['isNotCreating', 'isNotLoading']), actions: addJob },
    'save.rename': enqueue,
    'save.export': enqueue,
    'save.delete': enqueue,
    'save.undelete': enqueue,
    'save.erase': enqueue,
    'save.revert': enqueue,
    'saves.dismiss': [
      { guard: 'isStalled', target: '.choosing', actions: ['stopWaiting', 'dropJob', 'rescan'] },
      { actions: 'forgetOutcome' },
    ],
  },
  states: {
    idle: { always: { guard: 'hasJobs', target: 'choosing' } },
    choosing: {
      always: [...jobChoices, ...afterJobs],
    },
    creating: jobState('createSave', 'rescan', 'announceCreated', 'loadCreated'),
    renaming: jobState('renameSave', 'rescan', 'announceChange'),
    exporting: jobState('exportSave'),
    deleting: jobState('deleteSave', 'rescan', 'announceChange', 'closeItsPage'),
    undeleting: jobState('undeleteSave', 'rescan', 'announceChange'),
    erasing: jobState('eraseSave', 'rescan'),
    reverting: jobState('revertSave', 'rescan'),
    failed: {
      tags: 'failed',
      entry: ['announceFailure', 'callOffExit', 'openMenu'],
      always: { guard: not('hasFailed'), target: 'choosing' },
      on: { 'saves.retry': { actions: 'enqueueFailed' } },
    },
  },
});

export const root = {
  id: 'saves',
  context: {
    slots: [],
    unreadable: [],
    deleted: [],
    deletedSaves: [],
    durable: true,
    scanError: null,
    queue: [],
    failed: null,
    finished: null,
    selected: null,
    isStalled: false,
  },
  type: 'parallel',
  on: {
    'save.edit': { guard: 'isNotLoading', actions: ['select', 'forgetOutcome', 'showInformation'] },
    'scene.saved': { actions: ['rememberSceneSave', 'rescan'] },
    // "Saved." shows only during the pause in which the game was saved.
    'menu.shown': forgetSuccess,
    'scene.saving': forgetSuccess,
    'scene.started': forgetSuccess,
    'scene.left': forgetSuccess,
  },
} as const;

/** Lists the saves, and changes them one job at a time. */
export const listMachine = savesSetup.createMachine({ ...root, states: { list, work } });
