import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { LoadRequest } from '../../play/loading/index.ts';
import type { JobOf, SaveTarget } from '../store/index.ts';

export type SaveRequest = JobOf<'scene.save'>;

/** One write of the running scene, named by the event that has asked for it. */
export interface Job extends SaveTarget {
  type: 'scene.save' | 'autosave.now' | 'save.quicksave';
  /**
   * How many requests the job answers. A request that has to wait joins the last job, if that is of
   * its kind.
   */
  count: number;
}

/** An event that would end the running scene. */
export type Ending =
  LoadRequest | { type: 'scene.leave' } | { type: 'exit.request' } | { type: 'menu.reload' };

export type PlaythroughEvent =
  | SaveRequest
  /** Gives up a save that has failed or stalled, and lets what was waiting for it go ahead. */
  | { type: 'saves.discard' }
  /** Cancels the event that is waiting for a save. The save itself goes on. */
  | { type: 'saves.cancel' };

export type PlaythroughNotice =
  | { type: 'scene.saving' }
  | { type: 'scene.saved'; file: string }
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
  file: string;
  /** Ending the scene now would lose progress. */
  unsaved: boolean;
  /** A save of the player's own is being written, or waits to be. */
  saving: boolean;
  /** The write has not answered for a long time. */
  stalled: boolean;
  /** The save that has failed. Until the player answers, nothing ends the scene. */
  failed: { job: SaveRequest; error: ErrorView } | null;
  /** The type of the event that waits for a save or a quicksave. */
  waiting: Ending['type'] | null;
  /** The save's file has been deleted, or another save has taken its name. */
  isLost: boolean;
  /** Every write, autosaves too: the one that is under way or has failed, then the waiting ones. */
  queue: { jobs: readonly Job[]; failure: Failure | null; waiting: Ending['type'] | null };
}

export interface PlaythroughFields {
  /** Null while no save is open. */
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
