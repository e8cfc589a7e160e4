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
  /** With `only`, nothing has changed but that save's snapshots. */
  | { type: 'saves.scan'; only?: string }
  /** These two answer a failed job. */
  | { type: 'saves.retry' }
  | { type: 'saves.dismiss' }
  /** Chooses the save that `FileInformation` shows. */
  | { type: 'save.edit'; file: string };

export type SavesNotice =
  | { type: 'save.created'; file: string }
  /** `result` is the file's name on the shelf that it has moved to. */
  | { type: 'save.deleted'; file: string; result: string }
  | { type: 'save.undeleted'; file: string; result: string }
  | { type: 'save.renamed'; file: string; name: string }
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
  status: 'scanning' | 'ready' | 'failed';
  slots: readonly SaveSlot[];
  unreadable: readonly Unreadable<ErrorView>[];
  /** Newest first. Only with `autosave()` or `quicksave()`. */
  snapshots?: readonly Snapshot[];
  /**
   * The deleted files that can still be brought back. `deletedSaves` has the same files with their
   * summaries.
   */
  deleted: readonly string[];
  deletedSaves: readonly SaveSlot[];
  /** False where storage is blocked, and nothing outlives this run. */
  durable: boolean;
  error: ErrorView | null;
}

export interface SavesFields {
  saves: SavesView;
  /** The file that `FileInformation` shows. */
  selectedSave: string | null;
  /** The status of any write to the saves, including a scene's. */
  saveJob: {
    busy: boolean;
    finished: FinishedJob | null;
    failed: { job: SaveJob; error: ErrorView } | null;
    /** Set only while a job of the list has not answered for a long time. */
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
