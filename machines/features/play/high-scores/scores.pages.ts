import { table } from '../../../core/pages/blueprints.ts';
import type { Element, Entry, Page, PageTools } from '../../../core/pages/element.types.ts';
import { MAIN, OVERLAY } from '../../../core/pages/page-ids.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { MOST_LETTERS, type Table } from './entries.ts';
import type { HighScoresFields, ScoreRow } from './scores.types.ts';

type State = MenuState & HighScoresFields & { isGuarded?: boolean };

const PAGE = 'HighScores';
const FIELD = 'scoreName/field';
/** The page that ends a level also needs room for its buttons. */
const ROWS_AT_END = 5;

const scoreText = (score: number, { format }: Table, { language, translate }: State) =>
  format ? translate(format(score)) : score.toLocaleString(language.locale);

function tableOf(rows: readonly ScoreRow[], which: Table, state: State): Element {
  const id = `scores.${which.id}`;
  if (rows.length === 0) return text(id, t('scores.none'), 'muted');
  const hasNames = rows.some(({ name }) => name);
  return table({
    id,
    name: which.name ?? t('scores.title'),
    variant: 'scores',
    columns: [t('scores.rank'), ...(hasNames ? [t('scores.name')] : []), t('scores.score')],
    rows: rows.map(({ rank, name, score }) => [
      rank.toLocaleString(state.language.locale),
      ...(hasNames ? [name || '–'] : []),
      scoreText(score, which, state),
    ]),
    marked: rows.findIndex(({ isNew }) => isNew),
  });
}

export const scoresPage = (tables: readonly Table[]): Page<never, HighScoresFields> => ({
  id: PAGE,
  title: t('scores.title'),
  elements(state) {
    const drawn = (each: Table) => tableOf(state.highScores.tables[each.id] ?? [], each, state);
    if (tables.length === 1) return tables.map(drawn);
    const tabs = tables.map(
      (each): Element => ({
        type: 'group',
        id: `tab.${each.id}`,
        name: each.name ?? each.id,
        elements: [drawn(each)],
      }),
    );
    return [{ type: 'tabs', id: 'tables', name: t('scores.title'), elements: tabs }];
  },
});

/** Says which table is meant, where there are several. */
const nameOf = ({ id, name = id }: Table, tables: readonly Table[], key: string) =>
  tables.length > 1 && text(key, name, 'heading');

/** The best rows, and the new one wherever it stands. */
function tableAtEnd(tables: readonly Table[], state: State) {
  const which = tables.find(({ id }) => id === state.highScores.latest);
  if (!which) return [];
  const rows = state.highScores.tables[which.id] ?? [];
  const best = rows.some(({ isNew, rank }) => isNew && rank > ROWS_AT_END)
    ? ROWS_AT_END - 1
    : ROWS_AT_END;
  return [
    nameOf(which, tables, 'scores/table'),
    tableOf(
      rows.filter(({ isNew, rank }) => isNew || rank <= best),
      which,
      state,
    ),
  ];
}

function nameDialog(tables: readonly Table[], state: State): Element | undefined {
  const { naming } = state.highScores;
  const which = tables.find(({ id }) => id === naming?.table);
  if (!naming || !which) return undefined;
  const answerWith =
    (unless: string) =>
    ({ values, send }: PageTools) => {
      // The field is emptied for the next score.
      send({ type: 'element.change', id: FIELD, value: '' });
      send({ type: 'score.name', name: String(values[FIELD] || unless) });
    };
  return {
    type: 'modal',
    id: 'scoreName',
    name: t('scores.new'),
    open: true,
    // The keys that the player is still pressing would be typed into the field.
    disabled: state.isGuarded,
    // Back keeps what has been typed, too.
    onDismiss: answerWith(''),
    elements: [
      nameOf(which, tables, 'scoreName/table'),
      text('scoreName/score', scoreText(naming.score, which, state), 'message'),
      {
        type: 'textInput',
        id: FIELD,
        name: t('scores.name'),
        placeholder: naming.name,
        maxLength: MOST_LETTERS,
        onSubmit: answerWith(naming.name),
      },
      {
        type: 'button',
        id: 'scoreName/ok',
        name: t('ok'),
        variant: 'primary',
        onPress: answerWith(naming.name),
      },
    ],
  };
}

export const scoreEntries = (tables: readonly Table[]): Entry<never, HighScoresFields>[] => [
  linkOn(MAIN, 56, PAGE, 'scores.title'),
  ...['Won', 'Lost'].map((page) => ({
    page,
    before: 'answers',
    elements: (state: State) => tableAtEnd(tables, state),
  })),
  { page: OVERLAY, order: 40, elements: (state) => [nameDialog(tables, state)] },
];
