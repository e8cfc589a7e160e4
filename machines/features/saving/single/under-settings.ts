import type { EventObject } from 'xstate';
import type { Entry } from '../../../core/pages/element.types.ts';
import type { ProgressFields } from './single.pages.ts';

/** Another feature's entry for the list's pages. With a single save it shows under Settings. */
export const alsoUnderSettings = <Event extends EventObject, State>(
  entry: Entry<Event, State>,
): Entry<Event, State>[] => [
  entry,
  {
    page: 'Settings',
    order: 81,
    before: 'Reset.group',
    elements: (state) =>
      !(state as Partial<ProgressFields>).progress
        ? []
        : typeof entry.elements === 'function'
          ? entry.elements(state)
          : entry.elements,
  },
];
