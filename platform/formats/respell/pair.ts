import { canonical, type Part, type Steps } from './parts.ts';

/** For each new part, the matching old part. `isSame` saves comparing the two again. */
export type Pairs = ({ old: Part; isSame?: boolean } | undefined)[];

const keyOf = ({ before }: Part): string => JSON.parse(before.slice(0, before.lastIndexOf(':')));

export function* pairByKey(olds: readonly Part[], news: readonly Part[]): Steps<Pairs> {
  const byKey = new Map<string, Pairs[number]>();
  for (const old of olds) {
    byKey.set(keyOf(old), { old });
    yield '';
  }
  return news.map((part) => byKey.get(keyOf(part)));
}

/** An item's first members. A member that no other item has, such as an id, identifies the item. */
const traitsOf = (text: string) => text.slice(0, 1024).split(/[,{}[\]]/, 32);

/**
 * A game removes, adds and reorders items, so their indexes do not identify them. Equal items are
 * paired first, and then the items with the most traits in common.
 */
export function* pairByLikeness(olds: readonly Part[], news: readonly Part[]): Steps<Pairs> {
  const pairs: Pairs = Array(news.length).fill(undefined);
  const unpaired = new Map<Part, string>();
  const byText = new Map<string, Part[]>();

  for (const [index, old] of olds.entries()) {
    const text = canonical(old.value);
    if (text === news[index]?.value) pairs[index] = { old, isSame: true };
    else {
      unpaired.set(old, text);
      if (!byText.get(text)?.push(old)) byText.set(text, [old]);
    }
    yield '';
  }

  for (const [index, { value }] of news.entries()) {
    const old = pairs[index] ? undefined : byText.get(value)?.shift();
    if (old && unpaired.delete(old)) pairs[index] = { old, isSame: true };
    yield '';
  }

  const byTrait = new Map<string, Part | null>();
  for (const [old, text] of unpaired) {
    for (const trait of new Set(traitsOf(text)))
      byTrait.set(trait, byTrait.has(trait) ? null : old);
    yield '';
  }
  byTrait.delete('');

  for (const [index, { value }] of news.entries()) {
    if (pairs[index]) continue;
    const votes = new Map<Part, number>();
    for (const old of traitsOf(value).flatMap((trait) => byTrait.get(trait) ?? [])) {
      votes.set(old, (votes.get(old) ?? 0) + 1);
    }
    const [old = olds[index]] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
    pairs[index] = old && { old };
    yield '';
  }
  return pairs;
}
