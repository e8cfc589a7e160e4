import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { LoadRequest } from '../../play/loading/index.ts';
import type { JobOf, SaveTarget } from '../store/index.ts';

export type SaveRequest = JobOf<'scene.save'>;

/** One write of the running scene, named by the event that has asked for it. */
export interface Job extends SaveTarget {
  /** The event that asked for the write. */
  type: 'scene.save' | 'autosave.now' | 'save.quicksave';
  /**
   * How many requests the write answers. A request that has to wait joins the last write of the
   * same type.
   */
  count: number;
}

/** An event that would end the running scene. */
export type Ending =
  LoadRequest | { type: 'scene.leave' } | { type: 'exit.request' } | { type: 'menu.reload' };

export type PlaythroughEvent =
  | SaveRequest
  /**
   * Gives up a save that has failed or stalled. Whatever was waiting for it, such as Leave, goes
   * ahead.
   */
  | { type: 'saves.discard' }
  /** Cancels whatever is waiting for a save, such as Leave. The save itself goes on. */
  | { type: 'saves.cancel' };

export type PlaythroughNotice =
  /** The running scene is being saved. */
  | { type: 'scene.saving' }
  /** The running scene has been stored in `file`. */
  | { type: 'scene.saved'; file: string }
  /** The open save has a new name, as after Save as. */
  | { type: 'scene.renamed'; name: string };

/**
 * Tells the feature that asked for a snapshot how it ended. `hasWritten` is also false where
 * nothing was new.
 */
export interface Ended<Type extends Job['type']> {
  type: `${Type}.ended`;
  hasWritten: boolean;
  failure: Failure | null;
}

export interface PlaythroughContext {
  /** The file that the scene saves into. */
  file: string | null;
  /** The file has been deleted, or another save has taken its name. */
  isLost: boolean;
  /** Why a `scene.save` would be refused, or null where it would not. */
  refusal: string | null;
  /** The scene that is starting carries on from the one before. */
  isNextLevel: boolean;
  /** The menu is hidden. */
  isPlaying: boolean;
  /** The game has run since the player last saved it. */
  hasPlayed: boolean;
  /** The job that is under way or has failed, then the waiting jobs. */
  queue: readonly Job[];
  /** Why the first job has failed. */
  failure: Failure | null;
  /**
   * The ending that waits for the queue. With `afterRetry`, it still goes ahead once a Retry has
   * worked.
   */
  waiting: { ending: Ending; afterRetry: boolean } | null;
  /** The level change that is loading. */
  levelChange: LoadRequest | null;
}

/** The save that is being played, as `view.playthrough`. */
export interface PlaythroughView {
  /** The open save's file name. */
  file: string;
  /** Ending the scene now would lose progress. */
  unsaved: boolean;
  /** A manual save is being written, or is waiting its turn. */
  saving: boolean;
  /** Storage has not answered the write for 15 s (`delays.stall`). */
  stalled: boolean;
  /** The save that has failed, or null. The scene cannot end until the player has answered. */
  failed: {
    /** The `scene.save` event that asked for the save. */
    job: SaveRequest;
    /** Why the save failed. */
    error: ErrorView;
  } | null;
  /** The type of the event that is waiting for a save or a quicksave. Null if there is none. */
  waiting: Ending['type'] | null;
  /** The save has been deleted since it was opened, or another save has taken its file name. */
  isLost: boolean;
  /** All unfinished writes, including autosaves. */
  queue: {
    /** The write that is under way or has failed, followed by the waiting ones. */
    jobs: readonly Job[];
    /** Why the first write failed. Null unless it has. */
    failure: Failure | null;
    /** The type of the event that is waiting for these writes. Null if there is none. */
    waiting: Ending['type'] | null;
  };
}

export interface PlaythroughFields {
  /** The save that is being played. Null while no save is open. */
  playthrough: PlaythroughView | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    playthrough: PlaythroughEvent;
  }
  interface KnownNotices {
    playthrough: PlaythroughNotice;
  }
  interface KnownFields extends PlaythroughFields {}
}
