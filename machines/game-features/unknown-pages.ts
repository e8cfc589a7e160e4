// An entry for a page that the menu lacks is left out, as that page's feature may be missing on
// purpose. Where no feature has ever had such a page, its id is a typo.
import { defineFeature } from '../core/define-feature.ts';
import type { Feature } from '../core/feature.types.ts';
import type { AnyMenu } from '../core/menu.types.ts';
import { internalsOf } from '../core/runtime/internals.ts';
import { ENGINE_PAGES } from './engine-pages.ts';

/** The `name` of the error. */
export const UNDECLARED_PAGE = 'UndeclaredPage';

/** The pages of the game's own features, whichever menu they are in. */
const declared: string[] = [];

function reportUnknownPages(menu: AnyMenu) {
  const { plan, registry } = internalsOf(menu);
  const ofFeatures = plan.features.flatMap(({ pages }) => pages(plan).map(({ id }) => id));
  const known = [...ENGINE_PAGES, ...declared, ...ofFeatures];
  for (const { entry, owner } of plan.entries) {
    if (registry.has(entry.page) || known.includes(entry.page)) continue;
    const message = `The feature "${owner}" has an entry for the page "${entry.page}", which nothing has declared. The pages are: ${registry.ids().join(', ')}.`;
    menu.reportError(Object.assign(new Error(message), { name: UNDECLARED_PAGE }));
  }
}

/** Notes a definition's pages, and gives the feature that checks a menu's entries once it is ready. */
export function pageCheckFor({ pages }: { pages?: unknown }): Feature {
  if (Array.isArray(pages)) declared.push(...pages.map((page) => page?.id));
  return defineFeature({
    id: 'pageCheck',
    setup: () => ({
      start(menu) {
        // Mods add their pages as the menu gets ready.
        menu
          .waitFor(({ ready }) => ready)
          .then(
            () => reportUnknownPages(menu),
            () => {},
          );
      },
    }),
  });
}
