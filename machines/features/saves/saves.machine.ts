import { assign, emit, not, raise, setup } from 'xstate';
import { toFailure } from '../../core/errors/failure.ts';
import type { FileVersion } from '../../core/ports.ts';
import { required } from '../../core/service.ts';
import type { Listing, SaveJob, SavesContext, SavesEvent, SavesNotice } from './saves.types.ts';

export interface JobInput {
  job: SaveJob;
  open: FileVersion | null;
}

/** The file that a job wrote or moved, and its revision where it wrote one. */
export type JobOutput = { file: string; revision?: string };

type Outcome = Exclude<SavesNotice['type'], 'save.failed'>;

const outputOf = <Output>(event: object) => (event as { output: Output }).output;
const errorOf = (event: object) => toFailure((event as { error: unknown }).error);
const jobActor = (name: string) => required<JobInput, JobOutput>(name);

const actors = {
  scanSaves: required<undefined, Listing>('scanSaves'),
  createSave: jobActor('createSave'),
  renameSave: jobActor('renameSave'),
  exportSave: jobActor('exportSave'),
  deleteSave: jobActor('deleteSave'),
  undeleteSave: jobActor('undeleteSave'),
  eraseSave: jobActor('eraseSave'),
  revertSave: jobActor('revertSave'),
  saveScene: jobActor('saveScene'),
};

const saves = setup({
  types: {
    context: {} as SavesContext,
    events: {} as SavesEvent,
    emitted: {} as SavesNotice,
    tags: {} as 'busy' | 'failed',
  },
  actors,
  guards: {
    isNext: ({ context }, type: SaveJob['type']) => context.queue[0]?.type === type,
    hasFailed: ({ context }) => context.failed !== null,
    hasJobs: ({ context }) => context.queue.length > 0,
    isOpen: ({ context }) => context.open !== null,
    // A double click must not start two games.
    isNotCreating: ({ context }) => context.queue.every((job) => job.type !== 'save.create'),
  },
  actions: {
    showListing: assign(({ event }) => ({ ...outputOf<Listing>(event), scanError: null })),
    rememberScanError: assign({ scanError: ({ event }) => errorOf(event) }),
    enqueue: assign(({ context, event }) => ({
      queue: [...context.queue, event as SaveJob],
      failed: null,
      finished: null,
    })),
    enqueueFailed: assign(({ context: { failed } }) => ({
      queue: failed ? [failed.job] : [],
      failed: null,
    })),
    finishJob: assign(({ context: { queue }, event }) => ({
      queue: queue.slice(1),
      finished: { ...(queue[0] as SaveJob), result: outputOf<JobOutput>(event).file },
    })),
    failJob: assign(({ context: { queue }, event }) => ({
      queue: queue.slice(1),
      failed: { job: queue[0] as SaveJob, error: errorOf(event) },
    })),
    forgetOutcome: assign({ failed: null, finished: null }),
    forgetSuccess: assign({ finished: null }),
    // The row follows at once, without waiting for the rescan.
    updateRow: assign(({ context: { slots, queue } }) => {
      const [job] = queue;
      if (job?.type === 'save.delete')
        return { slots: slots.filter(({ file }) => file !== job.file) };
      if (job?.type !== 'save.rename') return {};
      return {
        slots: slots.map((slot) => (slot.file === job.file ? { ...slot, name: job.name } : slot)),
      };
    }),
    select: assign(({ event }) => (event.type === 'save.edit' ? { selected: event.file } : {})),
    open: assign(({ event }) => (event.type === 'save.open' ? { open: event.version } : {})),
    followWrite: assign({ open: ({ event }) => outputOf<FileVersion>(event) }),
    announceFailure: emit({ type: 'save.failed' }),
    rescan: raise({ type: 'saves.scan' }),
    announce: emit(({ context, event }, type: Outcome) => {
      const [job] = context.queue;
      return {
        type,
        file: job?.type === 'save.delete' ? job.file : outputOf<JobOutput>(event).file,
      };
    }),
  },
});

type Effect = 'rescan' | 'updateRow' | 'followWrite' | { type: 'announce'; params: Outcome };

const job = (name: Exclude<keyof typeof actors, 'scanSaves'>, ...effects: Effect[]) =>
  saves.createStateConfig({
    tags: 'busy',
    invoke: {
      id: name,
      src: name as 'createSave',
      input: ({ context }) => ({ job: context.queue[0] as SaveJob, open: context.open }),
      onDone: { target: 'choosing', actions: [...effects, 'finishJob'] },
      // The list may be what was wrong, as when the file has vanished.
      onError: { target: 'choosing', actions: ['failJob', 'rescan'] },
    },
  });

const when = (type: SaveJob['type'], target: string) =>
  ({ guard: { type: 'isNext', params: type }, target }) as const;

/** Lists the saves, and changes them one job at a time. */
export const savesMachine = saves.createMachine({
  id: 'saves',
  context: {
    slots: [],
    unreadable: [],
    deleted: [],
    durable: true,
    scanError: null,
    queue: [],
    failed: null,
    finished: null,
    selected: null,
    open: null,
  },
  type: 'parallel',
  on: {
    'save.edit': { actions: ['select', 'forgetOutcome'] },
    'save.open': { actions: ['open', 'forgetOutcome'] },
  },
  states: {
    list: {
      initial: 'scanning',
      on: { 'saves.scan': '.scanning' },
      states: {
        scanning: {
          invoke: {
            id: 'scanSaves',
            src: 'scanSaves',
            onDone: { target: 'ready', actions: 'showListing' },
            onError: { target: 'failed', actions: 'rememberScanError' },
          },
        },
        ready: {},
        failed: {},
      },
    },
    work: {
      initial: 'idle',
      on: {
        'save.create': { guard: 'isNotCreating', actions: 'enqueue' },
        'save.rename': { actions: 'enqueue' },
        'save.export': { actions: 'enqueue' },
        'save.delete': { actions: 'enqueue' },
        'save.undelete': { actions: 'enqueue' },
        'save.erase': { actions: 'enqueue' },
        'save.revert': { actions: 'enqueue' },
        'scene.save': { guard: 'isOpen', actions: 'enqueue' },
        'saves.dismiss': { actions: 'forgetOutcome' },
        'saves.acknowledge': { actions: 'forgetSuccess' },
      },
      states: {
        idle: { always: { guard: 'hasJobs', target: 'choosing' } },
        choosing: {
          always: [
            when('save.create', 'creating'),
            when('save.rename', 'renaming'),
            when('save.export', 'exporting'),
            when('save.delete', 'deleting'),
            when('save.undelete', 'undeleting'),
            when('save.erase', 'erasing'),
            when('save.revert', 'reverting'),
            when('scene.save', 'saving'),
            { guard: 'hasFailed', target: 'failed' },
            { target: 'idle' },
          ],
        },
        creating: job('createSave', 'rescan', { type: 'announce', params: 'save.created' }),
        renaming: job('renameSave', 'updateRow', 'rescan'),
        exporting: job('exportSave'),
        deleting: job('deleteSave', 'updateRow', 'rescan', {
          type: 'announce',
          params: 'save.deleted',
        }),
        undeleting: job('undeleteSave', 'rescan'),
        erasing: job('eraseSave', 'rescan'),
        reverting: job('revertSave', 'rescan'),
        saving: job('saveScene', 'followWrite', 'rescan', {
          type: 'announce',
          params: 'scene.saved',
        }),
        failed: {
          tags: 'failed',
          entry: 'announceFailure',
          always: { guard: not('hasFailed'), target: 'choosing' },
          on: { 'saves.retry': { actions: 'enqueueFailed' } },
        },
      },
    },
  },
});
