import type { Failure } from '../../core/errors/failure.ts';
import type { FileVersion } from '../../core/ports.ts';

/** A scene's index or name. */
export type SceneId = number | string;

/** A scene that has loaded and waits to be started. */
export interface LoadedScene<Save = unknown> {
  activate(): void | Promise<void>;
  /** Gives the state to store. Without it the pause menu offers no Save. */
  save?(): Save | Promise<Save>;
  /** Called once when the scene is left, replaced or cancelled, or the menu stops. */
  dispose?(): void;
}

/** The game's loader. */
export interface Scenes<Save = unknown> {
  load(
    request: { scene: SceneId; save?: Save },
    tools: { signal: AbortSignal; onProgress(progress: number): void },
  ): Promise<LoadedScene<Save>>;
}

export type LoadRequest =
  | { type: 'scene.load'; scene: SceneId }
  | { type: 'save.load'; file: string }
  | { type: 'example.load'; name: string };

export interface SceneTarget {
  scene: SceneId;
  /** The name of the save or example. */
  name?: string;
  /** The file that the scene may save over. Examples and signed saves have none. */
  writable?: FileVersion;
}

export interface RunningScene extends SceneTarget {
  canSave: boolean;
}

export type LoadingEvent =
  | LoadRequest
  | { type: 'loading.progress'; progress: number }
  | { type: 'loading.cancel' }
  | { type: 'loading.retry' }
  | { type: 'scene.leave' };

export type LoadingNotice =
  | { type: 'loading.started' }
  | { type: 'loading.cancelled'; isSceneRunning: boolean }
  | { type: 'scene.started'; scene: RunningScene }
  | { type: 'scene.left' };

export interface LoadingContext {
  readyAt: number;
  request: LoadRequest | null;
  /** What is being loaded, once known. */
  target: RunningScene | null;
  /** The highest raw progress so far. */
  progress: number;
  percent: number;
  error: Failure | null;
  running: RunningScene | null;
}
