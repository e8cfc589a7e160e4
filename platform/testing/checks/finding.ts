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
  /** Where an error came from, in words, and the line of the game's code. */
  origin?: string;
  frame?: string;
  /** The string that it is about. */
  key?: string;
  /** It is about the engine's own strings, which a game has not translated. */
  isEngines?: boolean;
}

/** Finds a known name that `name` could be a typo of. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const withOneLess = (text: string) => [
    text,
    ...[...text].map((_, index) => text.slice(0, index) + text.slice(index + 1)),
  ];
  const slips = plain(name).length > 4 ? withOneLess(plain(name)) : [plain(name)];
  // Names that differ in a digit, such as Slot1 and Slot2, are not typos.
  const digitsOf = (text: string) => text.replace(/\D/g, '');
  return [...known].find(
    (other) =>
      other !== name &&
      digitsOf(other) === digitsOf(name) &&
      withOneLess(plain(other)).some((each) => slips.includes(each)),
  );
}

export function didYouMean(name: string, known: Iterable<string>): string {
  const meant = nearest(name, known);
  return meant ? ` Did you mean "${meant}"?` : '';
}
