import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';

export interface Words {
  /** Replaces the heading "Level complete" or "Game over". */
  title?: Text;
  /** The game's own lines, shown above the buttons. */
  lines?: readonly Text[];
}

export type Outcome =
  /**
   * Ends the level, shows the `Won` page and emits `level.won`. Only the first win or loss counts,
   * so a game may send it every frame.
   */
  | (Words & {
      type: 'level.win';
      /** A score or a time, of which `levels()` keeps the best. */
      result?: number;
      /**
       * The scene that Next level loads. By default the next level of `levels()`. Null leaves the
       * button out.
       */
      next?: SceneId | null;
    })
  /**
   * Ends the level, shows the `Lost` page and emits `level.lost`. To give the player another life,
   * send `menu.hide` with `hidden: true`.
   */
  | (Words & {
      type: 'level.lose';
      /**
       * Retry and saves get the scene's present state. By default they get the state that the level
       * began with.
       */
      keepState?: boolean;
    });

export type LevelEndEvent =
  | Outcome
  /** Loads the running scene again, with the state that it started with. */
  | { type: 'scene.restart' };

export type LevelEndNotice =
  /** The player has won the level `scene`. `result` is the one from `level.win`. */
  | { type: 'level.won'; scene: SceneId; result?: number }
  /** The player has lost the level `scene`. */
  | { type: 'level.lost'; scene: SceneId };

export interface LevelEndFields {
  levelEnd: {
    /** The `level.win` or `level.lose` event that ended the level. Null while the level goes on. */
    outcome: Outcome | null;
    /**
     * The level is lost or about to restart, so a save would store the state that the level began
     * with.
     */
    isRewound: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    levelEnd: LevelEndEvent;
  }
  interface KnownNotices {
    levelEnd: LevelEndNotice;
  }
  interface KnownPages {
    levelEnd: 'Won' | 'Lost';
  }
}
