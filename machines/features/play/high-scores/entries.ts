// Scores as earned items, which merge. An item is never changed, so naming a score adds a second
// one for the same entry.
import { own } from '../../../core/json.ts';
import type { Earned, EarnedChange } from '../../saving/player/index.ts';
import type { ScoreTable } from './scores.types.ts';

export type Table = ScoreTable & Required<Pick<ScoreTable, 'best' | 'keep'>> & { id: string };

export interface Entry {
  /** One more than the highest that its window knew. Of equal scores, the earlier ranks first. */
  number: number;
  /** Random, to tell apart the entries of two windows that have the same number. */
  tag: string;
  name: string;
  score: number;
}

export const MOST_LETTERS = 16;

/** The digit is the version of this form. */
const recordOf = (table: string) => `scores1.${table}`;
const KEY = /^(\d+) (\w+) (.*)$/s;

export const additionOf = (table: string, { number, tag, name, score }: Entry): EarnedChange => ({
  type: 'earned.add',
  record: recordOf(table),
  key: `${number} ${tag} ${name}`,
  value: score,
});

/** All of a table's entries, oldest first. Whatever is no entry is skipped. */
export function entriesIn(earned: Earned, table: string): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [key, { highest: score }] of Object.entries(own(earned, recordOf(table)) ?? {})) {
    const [, number, tag = '', name = ''] = KEY.exec(key) ?? [];
    const id = `${number} ${tag}`;
    if (number && score !== undefined && name >= (entries.get(id)?.name ?? ''))
      entries.set(id, { number: Number(number), tag, name, score });
  }
  return [...entries.values()].sort((a, b) => a.number - b.number || (a.tag < b.tag ? -1 : 1));
}

/** The entries that a table shows, best first. */
export const ranked = (entries: readonly Entry[], { best, keep }: Table) =>
  [...entries]
    .sort((a, b) => (best === 'lowest' ? a.score - b.score : b.score - a.score))
    .slice(0, keep);

export const tidyName = (name: string) =>
  [...name.replace(/\s+/g, ' ').trim()].slice(0, MOST_LETTERS).join('');
