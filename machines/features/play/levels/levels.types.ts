import type { Json } from '../../../core/json.ts';
import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';
import type { Best } from './results.ts';

/** A level of `levels()`. */
export interface Level {
  scene: SceneId;
  /** By default "Level 1", and so on. */
  name?: Text;
  /** It does not wait for the one before it to be won. */
  isOpen?: boolean;
}

/** For `levels`. */
export interface LevelsOptions {
  /** Which of two results is the better. By default the highest. */
  best?: Best;
  /** Puts a result into words. By default it is a plain number. */
  format?(result: number): Text;
  /** Of the grid. By default 4. */
  columns?: number;
  /** `player` shares the results among all saves. By default each playthrough has its own. */
  remember?: 'playthrough' | 'player';
}

/** A level as the player stands with it. */
export interface LevelView {
  scene: SceneId;
  name: string;
  isLocked: boolean;
  isDone: boolean;
  best: number | null;
}

export interface LevelsFields {
  levels: {
    /** Of the running scene's playthrough, else of the newest save, else of the player. */
    all: readonly LevelView[];
    /** The level after the one that is running. */
    next: SceneId | null;
    /** The last win beat an earlier result. */
    isNewBest: boolean;
    /** What the open save is to hold. Null where it holds no results. */
    stored: Json;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    levels: 'Levels';
  }
}
