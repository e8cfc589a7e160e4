import type { Failure } from '../../core/errors/failure.ts';
import type { JsonObject } from '../../core/json.ts';
import type { FileVersion } from '../../core/ports.ts';
import type { SaveSummary } from './save-format.ts';

export interface SaveSlot extends SaveSummary {
  file: string;
  /** The time of the last write, in ms since 1970. */
  modified: number;
  /** The version before the last overwrite can be restored. */
  hasPrevious: boolean;
}

export interface Listing {
  /** Newest write first. */
  slots: readonly SaveSlot[];
  unreadable: readonly { file: string; error: Failure }[];
  /** The files that can still be brought back. */
  deleted: readonly string[];
  /** False where nothing outlives this run. */
  durable: boolean;
}

export type SaveJob =
  | { type: 'save.create'; name: string; options?: JsonObject }
  | { type: 'save.rename'; file: string; name: string }
  | { type: 'save.export'; file: string }
  | { type: 'save.delete'; file: string }
  | { type: 'save.undelete'; file: string }
  /** Removes a deleted save for good. */
  | { type: 'save.erase'; file: string }
  /** Swaps a save with the version before its last overwrite. */
  | { type: 'save.revert'; file: string }
  /** `resolve` answers a conflict: write a new file, or overwrite the other change. */
  | { type: 'scene.save'; resolve?: 'copy' | 'overwrite' };

/** `result` is the file that the job wrote or moved. */
export type FinishedJob = SaveJob & { result?: string };

export type JobOf<Type extends SaveJob['type']> = Extract<SaveJob, { type: Type }>;

export type SavesEvent =
  | SaveJob
  | { type: 'saves.scan' }
  /** Answer a failed job. */
  | { type: 'saves.retry' }
  | { type: 'saves.dismiss' }
  /** Forgets the last job's success, but not its failure. */
  | { type: 'saves.acknowledge' }
  /** Chooses the save that `FileInformation` shows. */
  | { type: 'save.edit'; file: string }
  /** Says which file the running scene came from, if any. */
  | { type: 'save.open'; version: FileVersion | null };

export type SavesNotice =
  | { type: 'save.created'; file: string }
  | { type: 'save.deleted'; file: string }
  | { type: 'scene.saved'; file: string }
  | { type: 'save.failed' };

export interface SavesContext extends Listing {
  scanError: Failure | null;
  /** The job under way, then those that wait. */
  queue: readonly SaveJob[];
  /** The last job's outcome, until the next one is asked for. */
  failed: { job: SaveJob; error: Failure } | null;
  finished: FinishedJob | null;
  selected: string | null;
  open: FileVersion | null;
}
