import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { titleMachine } from './title.machine.ts';

/**
 * `accent` is a first part of `text` to colour. `cursor` adds a blinking underscore. `logo` is the
 * URL of a picture to show in place of the text.
 */
export type Title = string | { text: string; accent?: string; cursor?: boolean; logo?: string };

export interface TitleFields {
  /** True during the lit half of the cursor's blink. */
  titleCursor: boolean;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownFields extends TitleFields {}
  interface Delays {
    /** Half a blink of the title's cursor. By default 500. */
    blink: number;
  }
}

/**
 * Shows the game's name or logo at the top of the main menu and the "press any key" screen.
 *
 * @example
 * title({ text: 'PC Simulator', accent: 'PC', cursor: true });
 */
export function title(given: Title): Feature<TitleFields> {
  const {
    text,
    accent = '',
    cursor = false,
    logo,
  } = typeof given === 'string' ? { text: given } : given;
  const lead = text.startsWith(accent) ? accent : '';
  const spans = [{ text: lead, color: 'accent' }, { text: text.slice(lead.length) }];
  const element: Element = {
    type: 'title',
    id: 'title',
    name: text,
    spans,
    src: logo,
    data: { cursor },
  };

  return defineFeature({
    id: 'title',
    // Without a cursor, no machine needs to follow the page changes.
    machine: cursor ? titleMachine : undefined,
    fields: { titleCursor: (snapshot) => cursor && snapshot.hasTag('cursor') },
    pages: text ? [{ id: MAIN, title: text, elements: [], cached: true }] : [],
    entries: (text ? [MAIN, 'PressAnyKey'] : []).map((page) => ({
      page,
      order: -20,
      elements: [element],
    })),
    setup: ({ delays }) => ({ delays }),
  });
}
