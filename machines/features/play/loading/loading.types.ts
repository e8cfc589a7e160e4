import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { Json } from '../../../core/json.ts';
import type { FileVersion } from '../../../core/ports.ts';

/** A scene's index or name. */
export type SceneId = number | string;

/** A scene that has loaded and waits to be started. */
export interface LoadedScene<Save = unknown> {
  activate(): void | Promise<void>;
  /** Gives the state to store. Without it the pause menu offers no Save. */
  save?(): Save | Promise<Save>;
  /**
   * A small picture to store with the save, as a `data:` URL. It needs the `pictures()` feature.
   */
  thumbnail?(): string | undefined;
  /** Called once when the scene is left, replaced or cancelled, or the menu stops. */
  dispose?(): void;
}

/** What the game's loader is asked for. */
export interface SceneRequest<Save = unknown> {
  scene: SceneId;
  save?: Save;
  /** With `levelEnd()` or `levels()`: false only where the save was written in the middle of this level. */
  fromStart?: boolean;
}

/** The game's loader. */
export interface Scenes<Save = unknown> {
  load(
    request: SceneRequest<Save>,
    tools: { signal: AbortSignal; onProgress(progress: number): void },
  ): Promise<LoadedScene<Save>>;
}

export type LoadRequest =
  /**
   * With `keepSave`, the scene is the next level of the same playthrough. Without it, the save is
   * closed.
   */
  | { type: 'scene.load'; scene: SceneId; keepSave?: boolean }
  /** With `from`, that autosave or quicksave is read instead. Later saves still go to `file`. */
  | {
      type: 'save.load';
      file: string;
      from?: string;
      /** Opens the save in this scene instead of the scene that the save names. */
      scene?: SceneId;
    }
  | { type: 'example.load'; name: string };

/** A load that begins by reading a file. */
export type ReadRequest = Exclude<LoadRequest, { type: 'scene.load' }>;

export interface SceneTarget {
  scene: SceneId;
  /** The name of the save or example. */
  name?: string;
  /** The file that the scene may save over. Examples and signed saves have none. */
  writable?: FileVersion;
  /** The scene carries on the playthrough of the scene before it. */
  keepsSave?: true;
  /** The save was in another scene, or was asked to start this scene again. */
  isMoved?: true;
  /** The results of `levels()` that the save holds. */
  levels?: Json;
}

export interface RunningScene extends SceneTarget {
  canSave: boolean;
}

export type LoadingEvent =
  LoadRequest | { type: 'loading.cancel' } | { type: 'loading.retry' } | { type: 'scene.leave' };

export type Progress =
  | { type: 'loading.progress'; progress: number }
  /** `part` is a share of the whole bar. The scene's own progress fills the rest. */
  | { type: 'loading.reading'; part: number };

export type LoadingNotice =
  | { type: 'loading.started'; request: LoadRequest }
  | { type: 'loading.cancelled'; isSceneRunning: boolean }
  /** The scene before has ended, and the next is about to be activated. */
  | { type: 'scene.starting'; scene: RunningScene }
  /** The scene's activation has failed, or was given up. */
  | { type: 'scene.aborted' }
  | { type: 'scene.started'; scene: RunningScene }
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
  percent: number;
  label: string;
  stalled: boolean;
  error: ErrorView | null;
}

export interface LoadingFields {
  loading: LoadingView | null;
  scene: { id: SceneId; name: string | undefined; canSave: boolean } | null;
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
    /** The bar stays at 100% this long. By default 500. */
    hold: number;
  }
}
