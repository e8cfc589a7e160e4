import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { linkOn, text } from '../../../core/pages/parts.ts';
import { type Text, t } from '../../../core/text/text.ts';
import { english } from './english.ts';

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    about: 'About';
  }
}

/**
 * Adds an About page with these paragraphs.
 *
 * @param paragraphs The text of the About page, with an item for each paragraph.
 * @see docs/shell.md#title-about-tutorial-and-exit
 * @example
 * about(['Made by Tiny Studio.']);
 */
export const about = (paragraphs: readonly Text[]): Feature =>
  defineFeature({
    id: 'about',
    strings: english,
    pages: [
      {
        id: 'About',
        title: t('about.title'),
        elements: paragraphs.map((paragraph, index) => text(`about.${index}`, paragraph)),
      },
    ],
    entries: [linkOn(MAIN, 80, 'About', 'about.title')],
  });
