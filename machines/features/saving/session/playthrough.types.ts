import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { LoadRequest } from '../../loading/loading.types.ts';
import type { JobOf } from '../saves/saves.types.ts';

export type SaveRequest = JobOf<'scene.save'>;

/** What would end the running scene. */
export type Ending =
  LoadRequest | { type: 'scene.leave' } | { type: 'exit.request' } | { type: 'menu.reload' };

export type PlaythroughEvent =
  | SaveRequest
  /** Gives up a save that has failed or stalled, and lets what was waiting for it go ahead. */
  | { type: 'saves.discard' }
  /** Calls off what is waiting for a save. The save itself goes on. */
  | { type: 'saves.cancel' };

export type PlaythroughNotice =
  | { type: 'scene.saving' }
  | { type: 'scene.saved'; file: string }
  | { type: 'scene.renamed'; name: string };

export interface PlaythroughContext {
  /** The file that the scene saves into. */
  file: string | null;
  /** Its name among the deleted saves, while it is there. */
  deletedAs: string | null;
  /** Why a `scene.save` would be refused, or null where it would not. */
  refusal: 'no-scene' | 'no-save' | 'read-only' | 'no-state' | null;
  /** The scene that is starting carries on from the one before. */
  isNextLevel: boolean;
  /** The menu is hidden. */
  isPlaying: boolean;
  /** The game has run since its state was last taken. */
  hasPlayed: boolean;
  /** The write under way, then those that wait. */
  writes: readonly SaveRequest[];
  failure: { job: SaveRequest; error: Failure } | null;
  /** What waits for the save. `outlastsFailure`: it still goes ahead once a Retry has worked. */
  waiting: { ending: Ending; outlastsFailure: boolean } | null;
  /** The level change that is loading. */
  levelChange: LoadRequest | null;
}

/** The save that is being played, as `view.playthrough`. */
export interface PlaythroughView {
  file: string;
  /** Ending the scene now would lose progress. */
  unsaved: boolean;
  saving: boolean;
  /** The write has not answered for a long time. */
  stalled: boolean;
  /** Until the player answers it, nothing ends the scene. */
  failed: { job: SaveRequest; error: ErrorView } | null;
  /** The type of the event that waits for the save. */
  waiting: Ending['type'] | null;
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
