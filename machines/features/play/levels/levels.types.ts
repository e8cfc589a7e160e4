import type { Json } from '../../../core/json.ts';
import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';
import type { Best } from './results.ts';

/** A level of `levels()`. */
export interface Level {
  /**
   * The scene that the level loads. Results are stored under it, so keep it when you rename a
   * level.
   */
  scene: SceneId;
  /** The level's name in the grid. By default "Level 1", and so on. */
  name?: Text;
  /** The URL of a picture for its tile in the grid. */
  src?: string;
  /** Unlocks the level from the start. By default false. */
  isOpen?: boolean;
}

/** The options of `levels`. */
export interface LevelsOptions {
  /**
   * Which `result` of `level.win` is kept as the best. Use `lowest` for times. By default
   * `highest`.
   */
  best?: Best;
  /** Turns a result into the text that the player sees. By default it is shown as a number. */
  format?(result: number): Text;
  /** The number of columns in the grid. By default 4. */
  columns?: number;
  /**
   * `playthrough` gives each save its own results, and `player` shares them among all saves. By
   * default `playthrough`.
   */
  remember?: 'playthrough' | 'player';
}

/** A level, with the player's progress in it. */
export interface LevelView {
  /** The scene that the level loads. */
  scene: SceneId;
  /** The level's name, in the player's language. */
  name: string;
  /** The URL of its picture, if it has one. */
  src?: string;
  /** The player cannot choose the level yet. `scene.load` still opens it. */
  isLocked: boolean;
  /** The player has won the level. */
  isDone: boolean;
  /** The best result so far. Null if there is none. */
  best: number | null;
}

export interface LevelsFields {
  levels: {
    /**
     * Every level with its progress. The results are those of the open save, or else of the newest
     * save, or else the player's own.
     */
    all: readonly LevelView[];
    /** The level after the one that is running. Null if there is none. */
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
