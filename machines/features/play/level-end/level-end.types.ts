import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';

export interface Words {
  /** Replaces "Level complete" or "Game over". */
  title?: Text;
  /** The game's own lines, shown above the buttons. */
  lines?: readonly Text[];
}

export type Outcome =
  | (Words & {
      type: 'level.win';
      /** A score or a time, of which `levels()` keeps the best. */
      result?: number;
      /** Where Next leads. By default the next level of `levels()`. Null leaves Next out. */
      next?: SceneId | null;
    })
  | (Words & {
      type: 'level.lose';
      /** Retry and saves get the scene's present state, not the state that it started with. */
      keepState?: boolean;
    });

/** `scene.restart` loads the running scene again, with the state that it started with. */
export type LevelEndEvent = Outcome | { type: 'scene.restart' };

export type LevelEndNotice =
  { type: 'level.won'; scene: SceneId; result?: number } | { type: 'level.lost'; scene: SceneId };

export interface LevelEndFields {
  levelEnd: {
    /** The event that has ended the level. Null while the level goes on. */
    outcome: Outcome | null;
    /**
     * The level is lost or about to restart, so the scene counts as being in the state that it
     * started with.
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
