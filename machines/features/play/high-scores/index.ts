import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { checkChoice, checkCount } from '../../../core/service.ts';
import { type EarnedFields, earned } from '../../saving/player/index.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { entriesIn, ranked, type Table } from './entries.ts';
import { createScoresMachine, isMarked } from './scores.machine.ts';
import { scoreEntries, scoresPage } from './scores.pages.ts';
import type {
  HighScoresEvent,
  HighScoresFields,
  HighScoresNotice,
  HighScoresOptions,
  ScoreRow,
  ScoreTable,
} from './scores.types.ts';

export type { HighScoresOptions, ScoreRow, ScoreTable };

function readTables({
  tables = { main: {} },
  best = 'highest',
  keep = 10,
  format,
}: HighScoresOptions): Table[] {
  if (Array.isArray(tables) || Object.keys(tables).length === 0)
    throw new TypeError('The score tables must be an object with at least one table, by its id.');
  return Object.entries(tables).map(([id, own]) => {
    const table = {
      id,
      name: own.name,
      best: own.best ?? best,
      keep: own.keep ?? keep,
      format: own.format ?? format,
    };
    checkChoice("The scores' best", table.best, ['highest', 'lowest']);
    checkCount("The scores' keep", table.keep);
    return table;
  });
}

function describe(
  tables: readonly Table[],
  { context: { latest, unnamed } }: SnapshotFrom<ReturnType<typeof createScoresMachine>>,
  { earned }: EarnedFields,
): HighScoresFields['highScores'] {
  const rowsOf = (table: Table) =>
    ranked(entriesIn(earned, table.id), table).map((entry, index) => ({
      rank: index + 1,
      score: entry.score,
      name: entry.name,
      isNew: isMarked(latest, table.id, entry),
    }));
  const all = tables.map((table) => [table.id, rowsOf(table)] as const);
  const lastNameIn = (table: string) =>
    entriesIn(earned, table).findLast(({ name }) => name)?.name ?? '';
  const [asked] = unnamed;
  return {
    rows: all[0]?.[1] ?? [],
    tables: Object.fromEntries(all),
    latest: latest?.table ?? null,
    naming: asked
      ? { table: asked.table, score: asked.score, name: lastNameIn(asked.table) }
      : null,
  };
}

/**
 * Keeps tables of the best scores, asks for a name, and marks the new row on the page that ends a
 * level. The tables merge across tabs and backups.
 *
 * @see docs/scores.md#high-scores
 * @example
 * highScores({ keep: 5 });
 * menu.send({ type: 'score.submit', score: 1200 });
 */
export function highScores(
  options: HighScoresOptions = {},
): Feature<HighScoresFields & EarnedFields, HighScoresEvent, HighScoresNotice> {
  const tables = readTables(options);
  return defineFeature({
    id: 'highScores',
    machine: createScoresMachine,
    needs: [earned()],
    strings: english,
    look: { css },
    view: (snapshot: SnapshotFrom<ReturnType<typeof createScoresMachine>>, state: EarnedFields) =>
      describe(tables, snapshot, state),
    pages: [scoresPage(tables)],
    entries: scoreEntries(tables),
    setup: () => ({ helpers: { tables, askName: options.askName ?? true } }),
  });
}
