import { assign, not } from 'xstate';
import { enqueueActions, eventAsParams, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import type { EarnedChange, EarnedFields } from '../../saving/player/index.ts';
import { mistakeInNumber } from '../number-field.ts';
import { additionOf, type Entry, entriesIn, ranked, type Table, tidyName } from './entries.ts';
import type { HighScoresEvent, HighScoresNotice } from './scores.types.ts';

type Submission = HighScoresEvent & { type: 'score.submit' };
type Input = HighScoresEvent | { type: 'scene.starting' | 'scene.left' };
type Output = HighScoresNotice | EarnedChange;

/** Names an entry without its random tag, so that a replay comes to the same state. */
export interface Mark extends Pick<Entry, 'number' | 'score'> {
  table: string;
}

interface Context {
  /** The last submission of this scene. It may have been too poor to be stored. */
  latest: Mark | null;
  /** The entries that wait for a name, oldest first. */
  unnamed: readonly Mark[];
}

export const isMarked = (mark: Mark | null | undefined, table: string, { number, score }: Entry) =>
  mark?.table === table && mark.number === number && mark.score === score;

const act = enqueueActions<Context, Input, Input, Output>;

/** Stores a score at once, so that a closing tab cannot lose it, and then asks for its name. */
export function createScoresMachine(
  { getState, reportError }: FeatureTools<EarnedFields>,
  { tables, askName }: { tables: readonly Table[]; askName: boolean },
) {
  const tableOf = ({ table }: Submission) =>
    tables.find(({ id }) => table === undefined || id === table);
  const entriesOf = (table: string) => entriesIn(getState().earned, table);

  function mistakeIn(event: Submission) {
    if (tableOf(event)) return mistakeInNumber(event, 'score');
    return `There is no score table "${event.table}". The tables are: ${tables.map(({ id }) => id).join(', ')}.`;
  }

  return setup({
    types: {} as { context: Context; events: Input; emitted: Output },
    guards: {
      isMistake: (_, event: Submission) => mistakeIn(event) !== undefined,
      hasUnnamed: ({ context }) => context.unnamed.length > 0,
    },
    actions: {
      enter: act(({ context, event, enqueue }) => {
        const table = event.type === 'score.submit' && tableOf(event);
        if (!table) return;
        const [{ score }, earlier] = [event, entriesOf(table.id)];
        const number = Math.max(earlier.at(-1)?.number ?? 0, context.latest?.number ?? 0) + 1;
        const name = tidyName(String(event.name ?? ''));
        const entry = { number, tag: Math.random().toString(36).slice(2, 10) || '0', name, score };
        const rank = ranked([...earlier, entry], table).indexOf(entry) + 1;
        const mark = { table: table.id, number, score };
        enqueue.assign({ latest: mark });
        if (rank === 0) return;
        enqueue.emit(additionOf(table.id, entry));
        enqueue.emit({ type: 'score.ranked', table: table.id, score, rank });
        if (askName && event.name === undefined)
          enqueue.assign({ unnamed: [...context.unnamed, mark] });
      }),
      name: act(({ context, event, enqueue }) => {
        const [mark, ...unnamed] = context.unnamed;
        if (!mark || event.type !== 'score.name') return;
        const entry = entriesOf(mark.table).find(
          (each) => isMarked(mark, mark.table, each) && !each.name,
        );
        const name = tidyName(String(event.name ?? ''));
        enqueue.assign({ unnamed });
        if (entry && name) enqueue.emit(additionOf(mark.table, { ...entry, name }));
      }),
      forgetLatest: assign({ latest: null }),
      reportMistake: (_, event: Submission) => reportError(new Error(mistakeIn(event))),
    },
  }).createMachine({
    id: 'highScores',
    context: { latest: null, unnamed: [] },
    initial: 'idle',
    on: {
      'score.submit': [
        {
          guard: { type: 'isMistake', params: eventAsParams },
          actions: { type: 'reportMistake', params: eventAsParams },
        },
        { actions: 'enter' },
      ],
      'scene.starting': { actions: 'forgetLatest' },
      'scene.left': { actions: 'forgetLatest' },
    },
    states: {
      idle: { always: { guard: 'hasUnnamed', target: 'naming' } },
      naming: {
        always: { guard: not('hasUnnamed'), target: 'idle' },
        on: { 'score.name': { actions: 'name' } },
      },
    },
  });
}
