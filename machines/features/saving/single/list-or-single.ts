// Helpers for the features that work both with a list of saves and with a single save.
import type { EventObject } from 'xstate';
import type { Entry } from '../../../core/pages/element.types.ts';
import { text } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { type Arrival, arrivalLine } from '../store/index.ts';
import type { ProgressFields } from './single.pages.ts';

const progressIn = (state: object) => (state as Partial<ProgressFields>).progress;

export const isSingle = (state: object) => progressIn(state) !== undefined;

/**
 * Takes another feature's entry for the list's pages, and also shows it under Settings where there
 * is a single save.
 */
export const alsoUnderSettings = <Event extends EventObject, State>(
  entry: Entry<Event, State>,
): Entry<Event, State>[] => [
  entry,
  {
    page: 'Settings',
    order: 81,
    before: 'Reset.group',
    elements: (state) =>
      !isSingle(state)
        ? []
        : typeof entry.elements === 'function'
          ? entry.elements(state)
          : entry.elements,
  },
];

/** The refusals come first, or a long list would hide them. A single save has no file to name. */
export function arrivalLines(arrivals: readonly Arrival[], state: object) {
  const refused = arrivals.filter(({ error }) => error);
  const stored = arrivals.filter(({ error }) => !error);
  if (!isSingle(state)) return [...refused, ...stored].map(arrivalLine);
  const restored = text('restored', t('progress.wasRestored'), 'success');
  const isRestored = stored.length > 0 && progressIn(state)?.outcome === 'imported';
  return [...refused.map(arrivalLine), isRestored && restored];
}
