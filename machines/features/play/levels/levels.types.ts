import type { Json } from '../../../core/json.ts';
import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';
import type { Best } from './results.ts';

/** A level of `levels()`. */
export interface Level {
  scene: SceneId;
  /** By default "Level 1", and so on. */
  name?: Text;
  /** The level is unlocked without winning the one before it. */
  isOpen?: boolean;
}

/** The options of `levels`. */
export interface LevelsOptions {
  /** Which of two results is better. By default the highest. */
  best?: Best;
  /** Puts a result into words. By default it is a plain number. */
  format?(result: number): Text;
  /** The number of columns in the grid. By default 4. */
  columns?: number;
  /** `player` shares the results among all saves. By default each playthrough has its own. */
  remember?: 'playthrough' | 'player';
}

/** A level, with the player's progress in it. */
export interface LevelView {
  scene: SceneId;
  name: string;
  isLocked: boolean;
  isDone: boolean;
  best: number | null;
}

export interface LevelsFields {
  levels: {
    /**
     * The levels, with the results of the running playthrough, else of the newest save, else of the
     * player.
     */
    all: readonly LevelView[];
    /** The level after the one that is running. */
    next: SceneId | null;
    /** The last win beat an earlier result. */
    isNewBest: boolean;
    /** The results to store in the open save. Null where that save holds no results. */
    stored: Json;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    levels: 'Levels';
  }
}
