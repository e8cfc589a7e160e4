import type { Failure } from '../../../core/errors/failure.ts';
import type { JsonObject } from '../../../core/json.ts';
import type { SaveSummary } from '../format/index.ts';

/** One save of the list. */
export interface SaveSlot extends SaveSummary {
  /** The save's file name, which events such as `save.load` take. */
  file: string;
  /** The time of the last write, in ms since 1970. */
  modified: number;
  /**
   * When the progress was saved, in ms since 1970. It is set if that was before `modified`, as
   * after a rename.
   */
  saved?: number;
  /**
   * A sort key, higher for later progress. It is set only where the dates would give the wrong
   * order, as after the clock was put back.
   */
  order?: number;
  /** `save.revert` can restore the version from before the last overwrite. */
  hasPrevious: boolean;
}

/** A state of a save's playthrough that is stored beside that save, and never in its place. */
export interface Snapshot extends SaveSlot {
  /** Whether it is an autosave or a quicksave. */
  kind: 'autosave' | 'quicksave';
  /**
   * The autosave's or quicksave's own file name, for `save.load`. `file` is the save that it
   * belongs to.
   */
  from: string;
  /** It is the newest of its kind for that save, and newer than the save itself. */
  isAhead: boolean;
  /**
   * It is the newest progress of a game that the player has never saved by hand, so it is listed in
   * place of that save.
   */
  isOnNewGame?: true;
}

/** A save, or with `from` one of its snapshots. */
export type Address = { file: string; from?: string };

/** A state that has come across a reload, and the version of its save that it builds on. */
export type Carried = { data: Blob; revision?: string };

/** A file that is named as a save, but cannot be read. */
export interface Unreadable<Error> extends Partial<Pick<SaveSlot, 'modified' | 'order'>> {
  /** The file's name. */
  file: string;
  /** Why the file cannot be read. */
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
  /**
   * Stores a new game and loads it. `options` goes to the format's `create`. The file is named
   * after `name`, unless `as` names it.
   */
  | { type: 'save.create'; name: string; options?: JsonObject; as?: string }
  /** Changes the name inside a save. Its file name stays the same. */
  | { type: 'save.rename'; file: string; name: string }
  /**
   * Gives the player the save as a file. With `from`, it exports that autosave or quicksave under
   * the save's name.
   */
  | { type: 'save.export'; file: string; from?: string }
  /** Moves a save to the deleted saves, from where it can be restored. */
  | { type: 'save.delete'; file: string }
  /** Restores a deleted save. */
  | { type: 'save.undelete'; file: string }
  /** Removes a deleted save permanently. */
  | { type: 'save.erase'; file: string }
  /** Swaps a save with the version before its last overwrite. */
  | { type: 'save.revert'; file: string }
  /** Stores what the running scene's `save()` returns in the open save. */
  | {
      type: 'scene.save';
      /**
       * What to do if the file was changed elsewhere: write a `copy`, or `overwrite` that change.
       */
      resolve?: 'copy' | 'overwrite';
      /**
       * Saves to this file, where later saves then go too. If it exists, a similar free name is
       * used, unless `resolve` is `overwrite`.
       */
      as?: { file: string; name?: string };
    };

/** `result` is the file that the job wrote or moved. */
export type FinishedJob = SaveJob & { result?: string };

/** The file that a job wrote or moved, and its revision where it wrote one. */
export type JobOutput = { file: string; revision?: string };

export type JobOf<Type extends SaveJob['type']> = Extract<SaveJob, { type: Type }>;

/** Where a scene's save goes, if not simply into its own file. */
export type SaveTarget = Omit<JobOf<'scene.save'>, 'type'>;

/** The jobs that the list itself does. A scene is saved by its playthrough. */
export type ListJob = Exclude<SaveJob, { type: 'scene.save' }>;
