import { memo } from '../../../core/memo.ts';
import { confirmButton } from '../../../core/pages/blueprints.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { button, reloadButton, row, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { newestFirst } from '../store/index.ts';
import { createRowMaker, factsFormat, nameOf, type Wording } from './rows.ts';
import type { SavesView } from './saves.types.ts';

export const editButton = (file: string, id = file, subject = file): Element =>
  button(
    'saves.edit',
    { type: 'save.edit', file },
    {
      id: `edit:${id}`,
      variant: 'compact',
      subject,
    },
  );

/**
 * A snapshot that is newer than its save gets a row too, or the save would pass for the newest
 * progress. A new game that was never saved by hand has only the snapshot's row.
 */
function slotRows(
  slots: SavesView['slots'],
  snapshots: SavesView['snapshots'],
  ...wording: Wording
) {
  const ahead = new Map(
    snapshots
      ?.filter(({ isAhead }) => isAhead)
      .reverse()
      .map((each) => [each.file, each]),
  );
  const rowOf = createRowMaker(slots, ...wording);
  return [...slots.filter(({ file }) => !ahead.get(file)?.isOnNewGame), ...ahead.values()]
    .sort(newestFirst)
    .map((slot) => rowOf(slot, (id, subject) => editButton(slot.file, id, subject)));
}

function undoRow({ saveJob: { finished }, saves }: MenuState) {
  if (finished?.type !== 'save.delete') return false;
  const { file, result = file } = finished;
  const save = saves.deletedSaves.find((each) => each.file === result);
  const undo = button(
    'deleted.undo',
    { type: 'save.undelete', file: result },
    { variant: 'compact' },
  );
  return save && row(text('deleted', t('deleted.done', { file: nameOf(save) }), 'success'), undo);
}

export const scanError = ({ error }: SavesView) =>
  error &&
  row(
    text('scan.error', error.message, 'error'),
    reloadButton(error),
    button('retry', { type: 'saves.scan' }, { variant: 'compact' }),
  );

export function savesPage(): Page {
  const rowsOf = memo(slotRows);
  return {
    id: 'Saves',
    cached: true,
    title: t('saves.title'),
    elements(state) {
      const { status, slots, snapshots, unreadable, durable, error } = state.saves;
      const rows = rowsOf(slots, snapshots, state.language, state.translate);
      const isEmpty = rows.length === 0 && !error;
      return [
        !durable && text('notKept', t('saves.notKept'), 'warning'),
        scanError(state.saves),
        isEmpty &&
          text('empty', t(status === 'scanning' ? 'saves.scanning' : 'saves.empty'), 'muted'),
        rows.length > 0 && {
          type: 'list',
          id: 'slots',
          name: t('saves.title'),
          elements: rows,
        },
        undoRow(state),
        unreadable.length > 0 && text('unreadable', t('saves.unreadable'), 'heading'),
        ...unreadable.map(({ file, error }) =>
          row(
            {
              type: 'text',
              id: `bad:${file}`,
              name: file,
              description: error.message,
              variant: 'warning',
            },
            editButton(file),
          ),
        ),
        { type: 'row', id: 'saves.actions', elements: [] },
      ];
    },
  };
}

export function deletedRow(file: string, name: string, description: string) {
  const subject = `${name}, ${description}`;
  return row(
    { type: 'text', id: `name:${file}`, name, description },
    button(
      'deleted.undo',
      { type: 'save.undelete', file },
      { id: `undo:${file}`, subject, variant: 'compact' },
    ),
    confirmButton({
      id: `erase:${file}`,
      name: t('deleted.erase'),
      subject,
      variant: 'danger',
      question: t('deleted.confirm', { file: name }),
      send: { type: 'save.erase', file },
    }),
  );
}

export const deletedPage: Page = {
  id: 'Deleted',
  title: t('deleted.title'),
  elements({ saves: { deletedSaves }, language, translate }) {
    const factsOf = factsFormat(deletedSaves, language, translate);
    const rows = deletedSaves.map((save) => deletedRow(save.file, nameOf(save), factsOf(save)));
    return [rows.length === 0 && text('empty', t('deleted.empty'), 'muted'), ...rows];
  },
};
