export type ProblemKind =
  | 'unreachable-page'
  | 'missing-page'
  /** Any other name that names nothing: an element, an action, a setting, an event. */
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
  | 'invariant'
  /** The menu reported one, as when a callback throws. */
  | 'error'
  /** A view showed something other than the menu's state. */
  | 'mismatch'
  /** The search was cut short, so the report proves little. */
  | 'incomplete';

/** What is wrong, before it is known how to get there. */
export interface Finding {
  kind: ProblemKind;
  page: string;
  what: string;
}

/** The known name that this one is a slip of the finger away from. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const withOneLess = (text: string) => [
    text,
    ...[...text].map((_, index) => text.slice(0, index) + text.slice(index + 1)),
  ];
  const slips = plain(name).length > 4 ? withOneLess(plain(name)) : [plain(name)];
  // Slot1 and Slot2 are two names, and no slip.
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
