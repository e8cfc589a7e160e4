import type { Element, Entry } from '../../../core/pages/element.types.ts';
import { button, dialog, reloadButton, row, text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { ImportResult } from './import.types.ts';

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
    results.map(({ error }) => reloadButton(error)).find(Boolean),
    canRetry && button('retry', { type: 'import.retry' }, { id: 'import.retry' }),
    button('ok', { type: 'import.dismiss' }, { id: 'import.dismiss' }),
  );
  return { type: 'group', id: 'import.results', variant: 'card', elements: [...lines, answers] };
}

/** The errors that are worth a retry, as the fault is not in the file itself. */
const RETRIED = [
  'storage-full',
  'write-denied',
  'no-permission',
  'unreadable',
  'cancelled',
  'unknown',
];

export const importButton = button('import.title', { type: 'save.import' }, { id: 'Import' });

export const importOutcome = ({ import: { status, results } }: MenuState) => [
  status === 'picking' && text('picking', t('import.picking'), 'muted'),
  status === 'finished' && importReport(results),
];

export const importEntries = (canPick: boolean): Entry[] => [
  { page: 'Saves', order: 10, into: 'saves.actions', elements: [canPick && importButton] },
  { page: 'Saves', elements: importOutcome },
];

export const importDialogs = ({ importing }: MenuState) => [
  importing &&
    dialog(
      'importing',
      t('import.title'),
      {
        type: 'progress',
        id: 'importing/progress',
        name: t(`import.${importing.step}`, { source: importing.source }),
        value: importing.percent,
      },
      ['cancel', { type: 'import.cancel' }],
    ),
];
