export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const costs = [
        (above[j] as number) + Number(a[i] !== b[j]),
        (above[j + 1] as number) + 1,
        (row[j] as number) + 1,
      ];
      row.push(Math.min(...costs));
    }
  }
  return row[b.length] as number;
}

/** ` Did you mean "x"?`, or nothing where no name is near. */
export function suggest(name: string, known: Iterable<string>): string {
  const fold = (text: string) => text.slice(0, 60).toLowerCase().replace(/[-_]/g, '');
  let [best, least] = ['', Math.max(2, name.length / 3) + 0.5];
  for (const candidate of known) {
    const distance = editDistance(fold(name), fold(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best && ` Did you mean "${best}"?`;
}
