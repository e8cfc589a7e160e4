import type { Failure } from '../../../core/errors/failure.ts';
import type { JsonObject } from '../../../core/json.ts';
import type { SaveSummary } from '../format/index.ts';

/** One save of the list. */
export interface SaveSlot extends SaveSummary {
  file: string;
  /** The time of the last write, in ms since 1970. */
  modified: number;
  /** When its progress was saved, where the store knows that to be earlier, as after a rename. */
  saved?: number;
  /**
   * Higher for later progress, whatever the clock did. Absent where the dates give the same order.
   */
  order?: number;
  /** The version before the last overwrite can be restored. */
  hasPrevious: boolean;
}

/** A state of a save's playthrough that is stored beside that save, and never in its place. */
export interface Snapshot extends SaveSlot {
  kind: 'autosave' | 'quicksave';
  /** The snapshot's own file, for `save.load`. `file` is the save that it belongs to. */
  from: string;
  /** The snapshot is the newest of its kind for that save, and newer than the save. */
  isAhead: boolean;
  /**
   * The snapshot is ahead of a new game that the player has never saved by hand, so it stands for
   * that save.
   */
  isOnNewGame?: true;
}

/** A save, or with `from` one of its snapshots. */
export type Address = { file: string; from?: string };

/** A file that is named as a save, but cannot be read. */
export interface Unreadable<Error> extends Partial<Pick<SaveSlot, 'modified' | 'order'>> {
  file: string;
  error: Error;
  /** `save.revert` can bring back the version before. */
  hasPrevious?: true;
}

export interface Listing {
  /** Newest write first. */
  slots: readonly SaveSlot[];
  unreadable: readonly (Unreadable<Failure> & { modified: number })[];
  snapshots?: readonly Snapshot[];
  /** The files that can still be brought back. */
  deleted: readonly string[];
  deletedSaves: readonly SaveSlot[];
  /** False where nothing outlives this run. */
  durable: boolean;
}

/** A change to the saves that is waiting or under way. */
export type SaveJob =
  /** The file is named after `name`, unless `as` names it. */
  | { type: 'save.create'; name: string; options?: JsonObject; as?: string }
  | { type: 'save.rename'; file: string; name: string }
  /** With `from`, that snapshot is exported under the save's name. */
  | { type: 'save.export'; file: string; from?: string }
  | { type: 'save.delete'; file: string }
  | { type: 'save.undelete'; file: string }
  /** Removes a deleted save for good. */
  | { type: 'save.erase'; file: string }
  /** Swaps a save with the version before its last overwrite. */
  | { type: 'save.revert'; file: string }
  /**
   * `resolve` answers a conflict: write a new file, or overwrite the other change. With `as`, the
   * playthrough moves to that file. If the name is taken, it gets a free one like it, unless
   * `resolve` is `overwrite`.
   */
  | { type: 'scene.save'; resolve?: 'copy' | 'overwrite'; as?: { file: string; name?: string } };

/** `result` is the file that the job wrote or moved. */
export type FinishedJob = SaveJob & { result?: string };

/** The file that a job wrote or moved, and its revision where it wrote one. */
export type JobOutput = { file: string; revision?: string };

export type JobOf<Type extends SaveJob['type']> = Extract<SaveJob, { type: Type }>;

/** Where a scene's save goes, if not simply into its own file. */
export type SaveTarget = Omit<JobOf<'scene.save'>, 'type'>;

/** The jobs that the list itself does. A scene is saved by its playthrough. */
export type ListJob = Exclude<SaveJob, { type: 'scene.save' }>;
