import { assign, emit, raise } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import { failureIn } from '../../../core/errors/failure.ts';
import { isSame } from '../../../core/json.ts';
import type { FileVersion } from '../../../core/ports.ts';
import { present } from '../../../core/present.ts';
import { required, STALL_MS } from '../../../core/service.ts';
import type { JobOf, JobOutput, Listing, SaveJob } from '../store/index.ts';
import type { SavesContext, SavesEvent, SavesNotice } from './saves.types.ts';

/** What the chart hears from the rest of a menu. */
type Heard =
  | { type: 'scene.saved'; file: string }
  | { type: 'scene.saving' | 'scene.started' | 'scene.left' | 'menu.shown' };

/** What the chart asks of the rest of a menu, and tells it. */
type Request =
  | { type: 'scene.saved'; file: string }
  | { type: 'save.load'; file: string }
  | { type: 'page.show'; page: string }
  | { type: 'page.back' | 'menu.pause' | 'saves.scanned' | 'write.failed' };

/** Only the chart that runs alone saves a scene itself. */
type Alone =
  | JobOf<'scene.save'>
  /** Says which file the running scene came from, if any. */
  | { type: 'save.open'; version: FileVersion | null }
  /** Forgets the last job's success, but not its failure. */
  | { type: 'saves.acknowledge' };

type Input = SavesEvent | Heard | Alone;

/** With `only`, nothing has changed but that save's snapshots. */
export type ScanInput = Listing & { only?: string };

export interface JobInput {
  job: SaveJob;
  open?: FileVersion | null;
}

/** The file that the finished job wrote or moved. */
const resultOf = (event: object): string => Object(event).output.file;
const firstJob = ({ queue }: SavesContext) => present(queue[0]);
export const fileOf = (job: object | undefined): string | undefined => Object(job).file;

/** One actor does every job, under a name for each. */
export const jobActorsOf = <Actor>(actor: Actor) => ({
  createSave: actor,
  renameSave: actor,
  exportSave: actor,
  deleteSave: actor,
  undeleteSave: actor,
  eraseSave: actor,
  revertSave: actor,
  saveScene: actor,
});

export const jobActors = jobActorsOf(required<JobInput, JobOutput>());

/** The rows follow a job at once, without waiting for the rescan. */
function slotsAfter(job: SaveJob, slots: Listing['slots']) {
  if (job.type === 'save.delete') return slots.filter(({ file }) => file !== job.file);
  if (job.type !== 'save.rename') return slots;
  return slots.map((slot) => (slot.file === job.file ? { ...slot, name: job.name } : slot));
}

export const savesSetup = setup({
  types: {} as {
    context: SavesContext;
    events: Input;
    emitted: SavesNotice | Request;
    tags: 'busy' | 'saving' | 'writing' | 'failed';
  },
  actors: { scanSaves: required<ScanInput, Partial<Listing>>(), ...jobActors },
  delays: { stall: STALL_MS },
  guards: {
    isStalled: ({ context }) => context.isStalled,
    isNext: ({ context }, type: SaveJob['type']) => context.queue[0]?.type === type,
    hasFailed: ({ context }) => context.failed !== null,
    hasJobs: ({ context }) => context.queue.length > 0,
    // A double click must not start two games, or revert twice and so undo the revert.
    isNotCreating: ({ context }) => context.queue.every((job) => job.type !== 'save.create'),
    isNoRepeat: ({ context: { queue }, event }) =>
      !isSame(
        queue.findLast((job) => fileOf(job) === fileOf(event)),
        event,
      ),
    /** In a menu, nothing may cover the Loading page, or start what would end in a second load. */
    isNotLoading: () => true,
  },
  actions: {
    showListing: assign((_, listing: Partial<Listing>) => ({ ...listing, scanError: null })),
    rememberScanError: assign({ scanError: ({ event }) => failureIn(event) }),
    // Each job is copied, so that two equal jobs can be told apart by identity.
    enqueue: assign(({ context }, job: SaveJob) => ({
      queue: [...context.queue, { ...job }],
      failed: null,
      finished: null,
    })),
    enqueueFailed: assign(({ context: { failed } }) => ({
      queue: failed ? [{ ...failed.job }] : [],
      failed: null,
    })),
    finishJob: assign(({ context, event }) => ({
      slots: slotsAfter(firstJob(context), context.slots),
      finished: { ...firstJob(context), result: resultOf(event) },
    })),
    failJob: assign(({ context, event }) => ({
      failed: { job: firstJob(context), error: failureIn(event) },
    })),
    dropJob: assign({ queue: ({ context }) => context.queue.slice(1), isStalled: false }),
    markStalled: assign({ isStalled: true }),
    rememberSceneSave: assign({
      finished: ({ event }) => ({ type: 'scene.save' as const, result: fileOf(event) }),
    }),
    forgetOutcome: assign({ failed: null, finished: null }),
    forgetSuccess: assign({ finished: null }),
    select: assign({ selected: ({ event }) => fileOf(event) ?? null }),
    rescan: raise({ type: 'saves.scan' }),

    announceCreated: emit(({ event }) => ({
      type: 'save.created' as const,
      file: resultOf(event),
    })),
    loadCreated: emit(({ event }) => ({ type: 'save.load' as const, file: resultOf(event) })),
    announceChange: enqueueActions(({ context, event, enqueue }) => {
      const job = firstJob(context);
      if (job.type === 'save.rename') enqueue.emit({ ...job, type: 'save.renamed' });
      if (job.type === 'save.delete' || job.type === 'save.undelete')
        enqueue.emit({ type: `${job.type}d`, file: job.file, result: resultOf(event) });
    }),
    // A menu provides these two actions. Alone, the chart has no page, and shares its files with
    // nobody.
    /** Goes back from the page about a save that has gone. */
    closeItsPage: (_: { context: SavesContext }, _params: undefined) => {},
    /** Lets other work on the file go ahead of the job that has not answered. */
    stopWaiting: (_: { context: SavesContext }) => {},
    announceScan: emit({ type: 'saves.scanned' }),
    announceFailure: emit({ type: 'save.failed' }),
    callOffExit: emit({ type: 'write.failed' }),
    openMenu: emit({ type: 'menu.pause' }),
    showInformation: emit({ type: 'page.show', page: 'FileInformation' }),
  },
});
