import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { FileVersion } from '../../../core/ports.ts';
import type {
  FinishedJob,
  Listing,
  ListJob,
  SaveJob,
  SaveSlot,
  Snapshot,
  Unreadable,
} from '../store/index.ts';

export type SavesEvent =
  | ListJob
  /**
   * Reads the list of saves again. `only` names a save if just its autosaves and quicksaves have
   * changed.
   */
  | { type: 'saves.scan'; only?: string }
  /** Tries the failed job in `view.saveJob.failed` again. */
  | { type: 'saves.retry' }
  /** Closes the message about a failed job, and cancels whatever was waiting for it. */
  | { type: 'saves.dismiss' }
  /** Opens the `FileInformation` page for this save. */
  | { type: 'save.edit'; file: string };

export type SavesNotice =
  /** A new game has been stored in `file`. */
  | { type: 'save.created'; file: string }
  /** A save has been deleted. `result` is its file name among the deleted saves. */
  | { type: 'save.deleted'; file: string; result: string }
  /** A deleted save has been restored. `result` is its file name in the list of saves. */
  | { type: 'save.undeleted'; file: string; result: string }
  /** The save in `file` has been given a new name. */
  | { type: 'save.renamed'; file: string; name: string }
  /** A save or a change to the saves has failed. */
  | { type: 'save.failed' };

export interface SavesContext extends Listing {
  scanError: Failure | null;
  /** The job under way, then the waiting jobs. */
  queue: readonly SaveJob[];
  /** The last job's outcome, until the next job is requested. */
  failed: { job: SaveJob; error: Failure } | null;
  finished: FinishedJob | null;
  selected: string | null;
  /** The job under way has not answered for a long time. */
  isStalled: boolean;
  /** Only in the chart that runs alone: the file that `scene.save` writes. */
  open?: FileVersion | null;
}

/** The player's saves, as `view.saves`. */
export interface SavesView {
  /** Whether the list is being read, is ready, or could not be read. */
  status: 'scanning' | 'ready' | 'failed';
  /** The player's saves. */
  slots: readonly SaveSlot[];
  /** The files that are named like saves but cannot be read. */
  unreadable: readonly Unreadable<ErrorView>[];
  /** The autosaves and quicksaves, newest first. It needs `autosave()` or `quicksave()`. */
  snapshots?: readonly Snapshot[];
  /** The file names of the deleted saves that can still be restored. */
  deleted: readonly string[];
  /** The same deleted saves, with their details. */
  deletedSaves: readonly SaveSlot[];
  /** False if storage is blocked, so that saves last only until the game closes. */
  durable: boolean;
  /** Why the list could not be read. Null if it could. */
  error: ErrorView | null;
}

export interface SavesFields {
  saves: SavesView;
  /** The file name of the save that the `FileInformation` page shows, or null. */
  selectedSave: string | null;
  /** The status of changes to the saves, such as a rename or the running scene's save. */
  saveJob: {
    /** A job is under way. */
    busy: boolean;
    /**
     * The event of the last job that finished, or null. Its `result` is the file that it wrote or
     * moved.
     */
    finished: FinishedJob | null;
    /** The job that has failed. Null if there is none. */
    failed: {
      /** The event that asked for the job. */
      job: SaveJob;
      /** Why the job failed. */
      error: ErrorView;
    } | null;
    /** A job on the list of saves has had no answer from storage for 15 s (`delays.stall`). */
    stalled?: true;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    saves: SavesEvent;
  }
  interface KnownNotices {
    saves: SavesNotice;
  }
  interface KnownFields extends SavesFields {}
  interface KnownPages {
    saves: 'NewGame' | 'Saves' | 'FileInformation' | 'Deleted';
  }
}
