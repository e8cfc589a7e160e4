import type { JsonObject } from '../../core/json.ts';
import { memo } from '../../core/memo.ts';
import { confirmButton } from '../../core/pages/blueprints.ts';
import type { Content, Element, Page, PageTools } from '../../core/pages/element.types.ts';
import { button, row, text } from '../../core/pages/parts.ts';
import { type Text, t } from '../../core/text/text.ts';
import type { ImportResult } from '../../core/view.types.ts';
import type { LinkTo } from '../../main-menu/pages/root-pages.ts';
import type { FinishedJob, SaveJob, SaveSlot } from './saves.types.ts';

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

function importReport(results: readonly ImportResult[]): Element {
  const lines = results.map(
    ({ source, file = '', converted, error }, index): Element => ({
      type: 'text',
      id: `import.result.${index}`,
      name: source,
      description: error?.message ?? t(converted ? 'import.converted' : 'import.done', { file }),
      variant: error ? 'error' : 'success',
    }),
  );
  const canRetry = results.some(({ error }) => error && RETRIED.includes(error.code));
  const answers = row(
    canRetry && button('retry', { type: 'import.retry' }, { id: 'import.retry' }),
    button('ok', { type: 'import.dismiss' }, { id: 'import.dismiss' }),
  );
  return { type: 'group', id: 'import.results', variant: 'card', elements: [...lines, answers] };
}

/** The faults that are not in the file itself. */
const RETRIED = [
  'storage-full',
  'write-denied',
  'no-permission',
  'unreadable',
  'cancelled',
  'unknown',
];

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

export function savesPage(canPick: boolean, linkTo: LinkTo): Page {
  const rowsOf = memo((slots: readonly SaveSlot[]) => slots.map(slotRow));
  return {
    id: 'Saves',
    title: t('saves.title'),
    elements(state) {
      const { status, slots, unreadable, deleted, durable, error } = state.saves;
      const isEmpty = slots.length === 0 && !error;
      return [
        !durable && text('notKept', t('saves.notKept'), 'warning'),
        error &&
          row(
            text('scan.error', error.message, 'error'),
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
        row(
          canPick && button('import.title', { type: 'save.import' }, { id: 'Import' }),
          deleted.length > 0 && linkTo('Deleted', 'deleted.title'),
        ),
        state.import.status === 'picking' && text('picking', t('import.picking'), 'muted'),
        state.import.status === 'finished' && importReport(state.import.results),
      ];
    },
  };
}

const fact = (id: string, key: string, description: Text): Element => ({
  type: 'text',
  id,
  name: t(key),
  description,
  variant: 'fact',
});

function formatPlaytime(seconds: number, locale: string): string {
  const parts = { hour: seconds / 3600, minute: (seconds / 60) % 60, second: seconds % 60 };
  return Object.entries(parts)
    .filter(([unit, count]) => count >= 1 || unit === 'second')
    .map(([unit, count]) => Math.floor(count).toLocaleString(locale, { style: 'unit', unit }))
    .join(' ');
}

const SUCCESSES: Partial<Record<SaveJob['type'], string>> = {
  'save.rename': 'file.renamed',
  'save.export': 'file.exported',
  'save.revert': 'file.reverted',
};

function slotDetails({ file, name, playtime, sign }: SaveSlot, locale: string): Element[] {
  function rename({ values, send }: PageTools) {
    send({ type: 'save.rename', file, name: String(values.name) });
  }
  const field = { id: 'name', name: t('new.name'), value: name, draft: true, onSubmit: rename };
  return [
    { type: 'textInput', ...field },
    { type: 'button', id: 'Rename', name: t('file.rename'), variant: 'primary', onPress: rename },
    fact('playtime', 'file.playtime', formatPlaytime(playtime, locale)),
    { ...fact('sign', 'file.sign', sign), hidden: !sign },
  ];
}

export const fileInformationPage: Page = {
  id: 'FileInformation',
  title: t('file.title'),
  elements({ saves, selectedSave: file, saveJob: { finished }, language }) {
    const slot = saves.slots.find((candidate) => candidate.file === file);
    const fault = saves.unreadable.find((candidate) => candidate.file === file)?.error;
    if (file === null || !(slot ?? fault)) return [text('missing', t('error.not-found'), 'muted')];
    const success = finished && SUCCESSES[finished.type];
    return [
      ...(slot ? slotDetails(slot, language.locale) : []),
      fact('file', 'file.name', file),
      fault && text('fault', fault.message, 'warning'),
      slot?.hasPrevious &&
        button('file.revert', [{ type: 'page.cancel' }, { type: 'save.revert', file }], {
          id: 'Revert',
        }),
      row(
        button('file.export', { type: 'save.export', file }, { id: 'Export' }),
        confirmButton({
          id: 'Delete',
          name: t('file.delete'),
          variant: 'danger',
          question: t('file.confirm', { file }),
          send: { type: 'save.delete', file },
        }),
      ),
      success && text('done', t(success), 'success'),
    ];
  },
};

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
