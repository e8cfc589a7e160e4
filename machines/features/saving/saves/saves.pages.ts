import { memo } from '../../../core/memo.ts';
import { confirmButton } from '../../../core/pages/blueprints.ts';
import type { Element, Page } from '../../../core/pages/element.types.ts';
import { button, reloadButton, row, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { createRowMaker, type Wording } from './rows.ts';
import type { FinishedJob, SavesView } from './saves.types.ts';
import { newestFirst } from './scan.ts';

const editButton = (file: string, id = file, subject = file): Element =>
  button(
    'saves.edit',
    { type: 'save.edit', file },
    {
      id: `edit:${id}`,
      variant: 'compact',
      subject,
    },
  );

/** The newest snapshot that is ahead of a save is listed too, or the save would pass for the newest progress. */
function slotRows(
  slots: SavesView['slots'],
  snapshots: SavesView['snapshots'],
  ...wording: Wording
) {
  const ahead = new Map(
    snapshots?.toReversed().flatMap((each) => (each.isAhead ? [[each.file, each]] : [])),
  );
  const rowOf = createRowMaker(slots, ...wording);
  return [...slots, ...ahead.values()]
    .sort(newestFirst)
    .map((slot) => rowOf(slot, (id, subject) => editButton(slot.file, id, subject)));
}

function undoRow(finished: FinishedJob | null) {
  if (finished?.type !== 'save.delete') return false;
  const { file, result = file } = finished;
  const undo = button(
    'deleted.undo',
    { type: 'save.undelete', file: result },
    { variant: 'compact' },
  );
  return row(text('deleted', t('deleted.done', { file }), 'success'), undo);
}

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
        error &&
          row(
            text('scan.error', error.message, 'error'),
            reloadButton(error),
            button('retry', { type: 'saves.scan' }, { variant: 'compact' }),
          ),
        isEmpty &&
          text('empty', t(status === 'scanning' ? 'saves.scanning' : 'saves.empty'), 'muted'),
        rows.length > 0 && {
          type: 'list',
          id: 'slots',
          name: t('saves.title'),
          elements: rows,
        },
        undoRow(state.saveJob.finished),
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

export const deletedPage: Page = {
  id: 'Deleted',
  title: t('deleted.title'),
  elements: ({ saves: { deleted } }) => [
    deleted.length === 0 && text('empty', t('deleted.empty'), 'muted'),
    ...deleted.map((file) =>
      row(
        text(`name:${file}`, file),
        button(
          'deleted.undo',
          { type: 'save.undelete', file },
          { id: `undo:${file}`, subject: file },
        ),
        confirmButton({
          id: `erase:${file}`,
          name: t('deleted.erase'),
          subject: file,
          variant: 'danger',
          question: t('deleted.confirm', { file }),
          send: { type: 'save.erase', file },
        }),
      ),
    ),
  ],
};
