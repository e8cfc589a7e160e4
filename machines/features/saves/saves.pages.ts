import type { JsonObject } from '../../core/json.ts';
import { memo } from '../../core/memo.ts';
import { confirmButton } from '../../core/pages/blueprints.ts';
import type { Content, Element, Page, PageTools } from '../../core/pages/element.types.ts';
import { button, reloadButton, row, text } from '../../core/pages/parts.ts';
import { t } from '../../core/text/text.ts';
import type { FinishedJob, SaveSlot } from './saves.types.ts';

const MAX_NAME_LENGTH = 300;

export function newGamePage(fields: Content = []): Page {
  function start({ values: { name, ...options }, send }: PageTools) {
    send({ type: 'save.create', name: String(name), options: options as JsonObject });
  }
  return {
    id: 'NewGame',
    title: t('new.title'),
    elements: ({ translate }) => [
      {
        type: 'textInput',
        id: 'name',
        name: t('new.name'),
        value: translate(t('new.defaultName')),
        maxLength: MAX_NAME_LENGTH,
        draft: true,
        onSubmit: start,
      },
      { type: 'group', id: 'fields', elements: fields },
      { type: 'button', id: 'Start', name: t('new.start'), variant: 'primary', onPress: start },
    ],
  };
}

const editButton = (file: string, name: string): Element =>
  button(
    'saves.edit',
    { type: 'save.edit', file },
    { id: `edit:${file}`, variant: 'compact', hint: name },
  );

const slotRow = ({ file, name, hardcore }: SaveSlot): Element => ({
  type: 'row',
  id: `row:${file}`,
  elements: [
    {
      type: 'button',
      id: `load:${file}`,
      name: name.trim() ? name : file,
      description: hardcore ? t('saves.hardcore') : undefined,
      variant: 'slot',
      send: { type: 'save.load', file },
    },
    editButton(file, name),
  ],
});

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
  const rowsOf = memo((slots: readonly SaveSlot[]) => slots.map(slotRow));
  return {
    id: 'Saves',
    title: t('saves.title'),
    elements(state) {
      const { status, slots, unreadable, durable, error } = state.saves;
      const isEmpty = slots.length === 0 && !error;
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
        slots.length > 0 && {
          type: 'list',
          id: 'slots',
          name: t('saves.title'),
          elements: rowsOf(slots),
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
            editButton(file, file),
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
        button('deleted.undo', { type: 'save.undelete', file }, { id: `undo:${file}`, hint: file }),
        confirmButton({
          id: `erase:${file}`,
          name: t('deleted.erase'),
          variant: 'danger',
          question: t('deleted.confirm', { file }),
          send: { type: 'save.erase', file },
        }),
      ),
    ),
  ],
};
