import type { Text } from '../../../core/text/text.ts';

/** How one table ranks and shows its scores. */
export interface ScoreTable {
  /** The table's name, on its tab. By default its id. */
  name?: Text;
  /** Which scores come first. Use `lowest` for times. By default `highest`. */
  best?: 'highest' | 'lowest';
  /** How many rows the table has. By default 10. */
  keep?: number;
  /** Turns a score into the text that the player sees. By default it is shown as a number. */
  format?(score: number): Text;
}

/** The options of `highScores`. */
export interface HighScoresOptions extends Omit<ScoreTable, 'name'> {
  /** Asks for a name when a score enters a table. By default true. */
  askName?: boolean;
  /**
   * Several tables by id, each with its own `name`, `best`, `keep` and `format`. By default there
   * is one, with the id `main`.
   */
  tables?: Readonly<Record<string, ScoreTable>>;
}

/** A row of a table. */
export interface ScoreRow {
  /** Its place, from 1. */
  rank: number;
  /** The score as it was submitted. */
  score: number;
  /** Empty if none was given. */
  name: string;
  /** It is the score that was submitted last. */
  isNew: boolean;
}

export interface HighScoresFields {
  highScores: {
    /** The rows of the first table, best first. Each has `rank`, `score`, `name` and `isNew`. */
    rows: readonly ScoreRow[];
    /** The rows of every table, by its id. */
    tables: Readonly<Record<string, readonly ScoreRow[]>>;
    /** The table that a score was submitted to in this scene. Otherwise null. */
    latest: string | null;
    /** The score that a name is being asked for, with the name that was given last. Otherwise null. */
    naming: { table: string; score: number; name: string } | null;
  };
}

export type HighScoresEvent =
  /** Enters a score, if it is good enough. Send it once for each game. */
  | {
      type: 'score.submit';
      score: number;
      /** The table's id. By default the first table. */
      table?: string;
      /** The player's name. With it, the menu does not ask. */
      name?: string;
    }
  /** Answers the question for a name, as its dialog does. */
  | { type: 'score.name'; name: string };

/** A score has entered a table, at the place `rank`. */
export type HighScoresNotice = { type: 'score.ranked'; table: string; score: number; rank: number };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    highScores: HighScoresEvent;
  }
  interface KnownNotices {
    highScores: HighScoresNotice;
  }
  interface KnownPages {
    highScores: 'HighScores';
  }
}
