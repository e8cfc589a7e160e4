import type { Feature } from '../feature.types.ts';
import type { CoreOptions } from '../options.ts';

export function checkOptions(options: CoreOptions) {
  if (!options?.platform?.saves) {
    throw new TypeError(
      'A menu needs a platform, such as createBrowserPlatform() from "menu-machines/browser".',
    );
  }
  const { pages = [] } = options;
  const twice = pages.find(({ id }, index) => pages.findIndex((page) => page.id === id) < index);
  if (twice) throw new Error(`Two pages have the id "${twice.id}".`);
}

/** Throws for an item that is not a feature, and for a feature that needs a missing one. */
export function checkFeatures(
  features: readonly Feature[],
  { platform, features: given = [] }: CoreOptions,
) {
  const badIndex = given.findIndex((item) =>
    [item].flat().some((feature) => feature && !feature.claims),
  );
  if (badIndex >= 0) {
    throw new TypeError(
      `Item ${badIndex + 1} of features is no feature. Call its function, or use defineFeature.`,
    );
  }
  for (const { id, needs, settings } of features) {
    const needed = Object.keys(settings(platform)).length > 0 ? [...needs, 'settings'] : needs;
    const lacking = needed.find((need) => !features.some((other) => other.id === need));
    if (lacking) {
      const hint = ['saves', 'playthrough'].includes(lacking) ? ' saving() includes it.' : '';
      throw new Error(
        `The feature "${id}" needs the feature "${lacking}". Add that to features.${hint}`,
      );
    }
  }
}
