import { checkClashes } from './clashes.ts';
import { checkDefaults } from './default-controls.ts';
import { cutLoop } from './endless-answers.ts';
import { withMissingMethods } from './missing-controls.ts';
import { checkFeatures, checkOptions } from './options.ts';
import { watchPages } from './page-mistakes.ts';

const all = {
  cutLoop,
  checkOptions,
  checkFeatures,
  checkClashes,
  watchPages,
  checkDefaults,
  withMissingMethods,
};

/**
 * The checks for mistakes in a game's own definitions. Such a mistake shows at the first run,
 * whatever the player does, so a production build leaves the checks out.
 */
export let checks: typeof all | undefined;

// A bundler fills in `NODE_ENV`, and drops all the checks where it is `production`.
try {
  // biome-ignore lint/style/noRestrictedGlobals: see above.
  if (process.env.NODE_ENV !== 'production') checks = all;
} catch {
  // There is no bundler, and no `process` either.
  checks = all;
}
