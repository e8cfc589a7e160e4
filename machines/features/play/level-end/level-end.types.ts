import type { Text } from '../../../core/text/text.ts';
import type { SceneId } from '../loading/index.ts';

export interface Words {
  /** In place of "Level complete" or "Game over". */
  title?: Text;
  /** The game's own, shown above the buttons. */
  lines?: readonly Text[];
}

export type Outcome =
  | (Words & {
      type: 'level.win';
      /** A score or a time, of which `levels()` keeps the best. */
      result?: number;
      /** Where Next leads. By default the next of `levels()`. Null leaves it out. */
      next?: SceneId | null;
    })
  | (Words & {
      type: 'level.lose';
      /** Retry and saves get the scene's present state, and not the one that it was handed. */
      keepState?: boolean;
    });

/** `scene.restart` loads the running scene again, with the state that it was handed. */
export type LevelEndEvent = Outcome | { type: 'scene.restart' };

export type LevelEndNotice =
  { type: 'level.won'; scene: SceneId; result?: number } | { type: 'level.lost'; scene: SceneId };

export interface LevelEndFields {
  levelEnd: {
    /** The event that has ended the level. Null while it goes on. */
    outcome: Outcome | null;
    /** The scene counts as being in the state that it was handed: it is lost, or about to restart. */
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
