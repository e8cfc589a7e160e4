import { checkClashes } from './clashes.ts';
import { wrongDefaults } from './default-controls.ts';
import { cutLoop } from './endless-answers.ts';
import { checkFeatures, checkOptions } from './options.ts';
import { createPageCheck, unknownModal } from './page-mistakes.ts';

const all = {
  cutLoop,
  checkOptions,
  checkFeatures,
  checkClashes,
  createPageCheck,
  unknownModal,
  wrongDefaults,
};

/**
 * The searches for mistakes in a game's own definitions. Each shows at the first run and depends on
 * nothing that a player does, so a production build leaves them out.
 */
export let checks: typeof all | undefined;

// A bundler puts the value in, and drops all of this where it is `production`.
try {
  // biome-ignore lint/style/noRestrictedGlobals: see above.
  if (process.env.NODE_ENV !== 'production') checks = all;
} catch {
  // There is no bundler, and no `process` either.
  checks = all;
}
