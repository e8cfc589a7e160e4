import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { titleMachine } from './title.machine.ts';

/** The game's name, alone or with a way to show it. */
export type Title =
  | string
  | {
      /** The game's name. */
      text: string;
      /** The start of `text`, to show in the accent colour. */
      accent?: string;
      /** Adds a blinking underscore. By default false. */
      cursor?: boolean;
      /** The URL of a picture to show in place of the text. */
      logo?: string;
    };

export interface TitleFields {
  /** True during the lit half of the cursor's blink. */
  titleCursor: boolean;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownFields extends TitleFields {}
  interface Delays {
    /** The title's cursor is on for this long, and then off for as long. By default 500. */
    blink: number;
  }
}

/**
 * Shows the game's name or logo at the top of the main menu and the "press any key" screen.
 *
 * @param given The game's name as a string, or an object with these fields.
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
