import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { linkOn } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import { SAVES } from '../store/index.ts';
import { english } from './english.ts';

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    examples: 'Examples';
  }
}

const examplesPage = (names: readonly string[]): Page => ({
  id: 'Examples',
  title: t('examples.title'),
  elements: names.map((name) => ({ type: 'button', name, send: { type: 'example.load', name } })),
});

/**
 * Adds a page of read-only example saves that ship with the game. Each is fetched as
 * `<name><extension>`.
 *
 * @param names The names of the example saves, without their extension.
 * @see docs/menu.md#the-createmainmenu-preset
 * @example
 * examples(['Sample']);
 */
export const examples = (names: readonly string[]): Feature =>
  defineFeature({
    id: 'examples',
    needs: [SAVES],
    strings: english,
    pages: names.length > 0 ? [examplesPage(names)] : [],
    entries: names.length > 0 ? [linkOn(MAIN, 30, 'Examples', 'examples.title')] : [],
  });
