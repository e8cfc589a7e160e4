import type { Text } from '../../../core/text/text.ts';

/** An achievement of `achievements()`. */
export interface Achievement {
  /** It is stored under this, so keep it when you rename an achievement. */
  id: string;
  /** Its name. By default its id. */
  name?: Text;
  /** What the player must do. */
  description?: Text;
  /** Keeps its name, description and icon secret until it is unlocked. By default false. */
  hidden?: boolean;
  /** Gives it a progress bar. It unlocks once `achievement.progress` has reached this number. */
  goal?: number;
  /** The URL of its icon. By default a trophy. */
  src?: string;
}

/** An achievement, with the player's progress in it. */
export interface AchievementView extends Pick<Achievement, 'id' | 'goal' | 'src'> {
  /** In the player's language. A hidden one gives nothing away. */
  name: string;
  /** In the player's language, and empty if it has none or is still hidden. */
  description: string;
  /** The player has it. */
  isUnlocked: boolean;
  /** From 0 to its `goal`, or to 1 if it has none. */
  progress: number;
}

export interface AchievementsFields {
  /** Every achievement, with the player's progress. */
  achievements: readonly AchievementView[];
}

export type AchievementsEvent =
  /** Unlocks an achievement. Only the first time counts, so a game may send it every frame. */
  | { type: 'achievement.unlock'; id: string }
  /** Says how far the player has come in all. The highest whole `value` is kept. */
  | { type: 'achievement.progress'; id: string; value: number };

/** This window has unlocked an achievement that the player did not have. */
export type AchievementsNotice = { type: 'achievement.unlocked'; id: string };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    achievements: AchievementsEvent;
  }
  interface KnownNotices {
    achievements: AchievementsNotice;
  }
  interface KnownPages {
    achievements: 'Achievements';
  }
}
