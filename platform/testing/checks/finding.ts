export type ProblemKind =
  | 'unreachable-page'
  | 'missing-page'
  /** A reference to an element, action, setting or event that does not exist. */
  | 'unknown-name'
  | 'dead-end'
  | 'unreachable-control'
  | 'never-shown'
  | 'no-effect'
  /** A control whose default, range or options cannot be right. */
  | 'impossible-value'
  | 'missing-translation'
  | 'unfinished-text'
  /** The menu and the scene disagree about whether a game is running. */
  | 'at-odds'
  /** A load has closed the open save, so nothing can be saved from then on. */
  | 'unsaved'
  | 'invariant'
  /** The menu reported an error, as when a callback throws. */
  | 'error'
  /** A view showed something other than the menu's state. */
  | 'mismatch'
  /** The search was cut short, so the report proves little. */
  | 'incomplete';

/** A problem without the path that leads to it. */
export interface Finding {
  kind: ProblemKind;
  page: string;
  what: string;
  /** Where one fault can have many wordings, what they share. */
  gist?: string;
  /** Where an error came from, in words, and the line of the game's code. */
  origin?: string;
  frame?: string;
  /** The string that it is about, and the languages that lack it. */
  key?: string;
  languages?: string;
  /** It is about the engine's own strings, which a game has not translated. */
  isEngines?: boolean;
}
