import type { Feature } from '../core/feature.types.ts';
import type { Element, Entry } from '../core/pages/element.types.ts';
import type { MenuState } from '../core/vocabulary.ts';

const REQUIRED_PAGES = ['Main', 'Pause', 'Loading'];
/** Only the Saves page leads to these pages. */
const UNDER_SAVES = ['FileInformation', 'Deleted'];

const opensPage = ({ id, variant }: Element) => variant === 'link' || id === 'NewGame';

/**
 * Fits a built-in feature to the preset's options. A page in `omitPages` goes, with its link. A
 * page that the game gives in place of a built-in one gets no built-in entries. An empty page
 * stays, as games fill it later.
 */
export function fittedTo(omitPages: readonly string[] = []) {
  const omitted = omitPages.includes('Saves') ? [...omitPages, ...UNDER_SAVES] : omitPages;
  const isKept = ({ id = '' }: Pick<Element, 'id'>) =>
    REQUIRED_PAGES.includes(id) || !omitted.includes(id);

  const fitted = ({ elements, leadsTo: _, ...entry }: Entry): Entry => ({
    ...entry,
    unlessReplaced: true,
    cached: true,
    elements: (state: MenuState) =>
      (typeof elements === 'function' ? elements(state) : elements).filter(
        (element) => element && (!opensPage(element) || isKept(element)),
      ),
  });

  return (feature: Feature): Feature => ({
    ...feature,
    pages: (facts) => feature.pages(facts).filter(isKept),
    entries: (facts) => feature.entries(facts).map(fitted),
  });
}
