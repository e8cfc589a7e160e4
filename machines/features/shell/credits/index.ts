import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Element } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button, linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import {
  CREDITS,
  type CreditsEvent,
  type CreditsNotice,
  creditsMachine,
} from './credits.machine.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { roll } from './roll.dom.ts';

/** A line by itself, or names under a heading. */
export type Credit =
  | Text
  | {
      /** The heading of a group, such as "Music". */
      heading: Text;
      /** The lines under the heading. */
      names: readonly Text[];
    };

export interface CreditsFields {
  credits: {
    /** How far the credits have rolled: from 0 to the number of lines. */
    line: number;
    /** How long the next line takes to roll by, in ms. It is 0 while the credits stand still. */
    pace: number;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    credits: CreditsEvent;
  }
  interface KnownNotices {
    credits: CreditsNotice;
  }
  interface KnownPages {
    credits: 'Credits';
  }
  interface Delays {
    /** The credits roll on by a line in this time. By default 900. */
    roll: number;
    /** Once the player has scrolled the credits, they stand still this long. By default 2,500. */
    rollHold: number;
  }
}

function linesOf(credit: Credit, index: number): Element[] {
  if (typeof credit === 'string' || 'key' in credit) return [text(`credit.${index}`, credit)];
  const names = credit.names.map((name, place) => text(`credit.${index}.${place}`, name));
  return [text(`credit.${index}`, credit.heading, 'heading'), ...names];
}

/**
 * Adds rolling credits, which the player can scroll and skip.
 *
 * @param all The credits in order. Each item is a line of text, or a group with these fields.
 * @see docs/shell.md#credits
 * @example
 * credits([{ heading: 'Built with', names: ['three.js', 'XState'] }, 'Thank you for playing.']);
 */
export function credits(
  all: readonly Credit[],
): Feature<CreditsFields, CreditsEvent, CreditsNotice> {
  if (!Array.isArray(all) || all.length === 0)
    throw new TypeError('Credits need a list of at least one line.');
  const lines = all.flatMap(linesOf);
  return defineFeature({
    id: 'credits',
    machine: creditsMachine,
    strings: english,
    look: { css, behaviours: { roll } },
    view: (snapshot): CreditsFields['credits'] => ({
      line: snapshot.context.line,
      pace: snapshot.matches({ open: 'rolling' }) ? snapshot.context.pace : 0,
    }),
    pages: [
      {
        id: CREDITS,
        title: t('credits.title'),
        backButton: false,
        elements: ({ credits }) => [
          {
            type: 'group',
            id: 'roll',
            name: t('credits.title'),
            variant: 'roll',
            data: credits,
            elements: lines,
          },
          button('skip', { type: 'page.back' }, { id: 'Skip', variant: 'back' }),
        ],
      },
    ],
    entries: [linkOn(MAIN, 85, CREDITS, 'credits.title')],
    setup: ({ delays }) => ({ input: { count: lines.length, pace: delays.roll ?? 900 }, delays }),
  });
}
