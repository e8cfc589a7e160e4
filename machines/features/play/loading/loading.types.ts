import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { Json } from '../../../core/json.ts';
import type { FileVersion } from '../../../core/ports.ts';

/** A scene's index or name. */
export type SceneId = number | string;

/** A scene that has loaded and waits to be started. */
export interface LoadedScene<Save = unknown> {
  /** Starts the scene. It is called once, after `load` has resolved and the bar has shown 100%. */
  activate(): void | Promise<void>;
  /**
   * Returns the state to store. Without it the pause menu has no Save. Examples and signed saves
   * stay read-only.
   */
  save?(): Save | Promise<Save>;
  /**
   * Returns a small picture for the save's row, as a `data:` URL. It needs the `pictures()`
   * feature.
   */
  thumbnail?(): string | undefined;
  /** Called once when the scene is left, replaced or cancelled, or the menu stops. */
  dispose?(): void;
}

/** What the game's loader is asked for. */
export interface SceneRequest<Save = unknown> {
  /** The name or index of the scene to load. */
  scene: SceneId;
  /** The save to play, as the format has read it. It is absent if the scene has no save. */
  save?: Save;
  /**
   * If true, begin the level afresh and keep only what carries over, such as gold. It is false if
   * the save was written in the middle of this level. Only `levelEnd()` and `levels()` set it.
   */
  fromStart?: boolean;
}

/** The game's loader. */
export interface Scenes<Save = unknown> {
  /**
   * Loads a scene, and resolves when it is ready to start. Call `onProgress` with a number that
   * rises to `readyAt`. `signal` aborts if the load is cancelled.
   */
  load(
    request: SceneRequest<Save>,
    tools: { signal: AbortSignal; onProgress(progress: number): void },
  ): Promise<LoadedScene<Save>>;
}

export type LoadRequest =
  /**
   * Loads a scene, and closes the open save. With `keepSave`, the save stays open and the scene is
   * its next level. It is ignored during another load.
   */
  | { type: 'scene.load'; scene: SceneId; keepSave?: boolean }
  /**
   * Loads the save in `file`. With `from`, it loads that autosave or quicksave, and later saves
   * still go to `file`. It is ignored during another load.
   */
  | {
      type: 'save.load';
      file: string;
      from?: string;
      /** Opens the save in this scene instead of the scene that the save names. */
      scene?: SceneId;
    }
  /** Loads the read-only example save of this name. It is ignored during another load. */
  | { type: 'example.load'; name: string };

/** A load that begins by reading a file. */
export type ReadRequest = Exclude<LoadRequest, { type: 'scene.load' }>;

export interface SceneTarget {
  /** The scene's name or index. */
  scene: SceneId;
  /** The name of the save or example. */
  name?: string;
  /** The file that the scene may save over. Examples and signed saves have none. */
  writable?: FileVersion;
  /** The scene carries on the playthrough of the scene before it. */
  keepsSave?: true;
  /** The scene starts afresh, because the save was in another scene or the scene was restarted. */
  isMoved?: true;
  /** The results of `levels()` that the save holds. */
  levels?: Json;
}

export interface RunningScene extends SceneTarget {
  /** The scene has a `save()` function and a save that can be written. */
  canSave: boolean;
}

export type LoadingEvent =
  | LoadRequest
  /** Cancels the load and aborts the loader's `signal`. `page.back` does the same. */
  | { type: 'loading.cancel' }
  /** Starts a failed or stalled load again. */
  | { type: 'loading.retry' }
  /** Ends the running scene and returns to the main menu. */
  | { type: 'scene.leave' };

export type Progress =
  | { type: 'loading.progress'; progress: number }
  /** `part` is a share of the whole bar. The scene's own progress fills the rest. */
  | { type: 'loading.reading'; part: number };

export type LoadingNotice =
  /** A load has begun. `request` is the event that asked for it. */
  | { type: 'loading.started'; request: LoadRequest }
  /** A load was cancelled. `isSceneRunning` says whether the previous scene goes on. */
  | { type: 'loading.cancelled'; isSceneRunning: boolean }
  /** The previous scene has ended, and the new scene's `activate()` is about to be called. */
  | { type: 'scene.starting'; scene: RunningScene }
  /** The new scene's `activate()` has failed or was cancelled. */
  | { type: 'scene.aborted' }
  /** The new scene is running. */
  | { type: 'scene.started'; scene: RunningScene }
  /** The scene has ended, and the player is back at the main menu. */
  | { type: 'scene.left' };

export interface LoadingContext {
  readyAt: number;
  request: LoadRequest | null;
  /** What is being loaded, once known. */
  target: RunningScene | null;
  /** The highest raw progress so far. */
  progress: number;
  /** The part of the bar that reading the save has taken. */
  read: number;
  percent: number;
  error: Failure | null;
  running: RunningScene | null;
  /** The scene that was ended for a next one which has not started. */
  ended: RunningScene | null;
}

/** The load that is under way, as `view.loading`. */
export interface LoadingView {
  /** The progress from 0 to 100: the loader's progress divided by `readyAt`. It never falls. */
  percent: number;
  /** The text of the progress bar, in the player's language. */
  label: string;
  /**
   * There has been no progress for 15 s (`delays.stall`). The page offers Retry and Back while the
   * load goes on.
   */
  stalled: boolean;
  /** Why the load failed. Null unless it has. */
  error: ErrorView | null;
}

export interface LoadingFields {
  /** The load that the Loading page shows. Null if there is none. */
  loading: LoadingView | null;
  /** The running scene. Null if there is none. */
  scene: {
    /** The scene's name or index. */
    id: SceneId;
    /** The name of the save or example that is being played, if any. */
    name: string | undefined;
    /** The scene has a `save()` function and a save that can be written. */
    canSave: boolean;
  } | null;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    loading: LoadingEvent;
  }
  interface KnownNotices {
    loading: LoadingNotice;
  }
  interface KnownFields extends LoadingFields {}
  interface KnownPages {
    loading: 'Loading';
  }
  interface Delays {
    /** The loading bar stays at 100% this long before the scene starts. By default 500. */
    hold: number;
  }
}
