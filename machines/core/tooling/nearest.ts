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
