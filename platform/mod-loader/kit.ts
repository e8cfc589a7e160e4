import { assign, createMachine, emit, fromCallback, fromPromise, raise, setup } from 'xstate';
import * as blueprints from '../../machines/core/pages/blueprints.ts';
import { t } from '../../machines/core/text/text.ts';
import { defineFeature } from '../../machines/game-features/index.ts';
import { bsmlView, type Markup } from '../formats/bsml/view.ts';

export const handedOver = {
  ...blueprints,
  t,
  defineFeature,
  bsmlView,
  xstate: { assign, createMachine, emit, fromCallback, fromPromise, raise, setup },
};

/**
 * Everything that a loaded mod needs, so that it imports nothing and shares the game's copy of the
 * engine.
 */
export type ModKit = typeof handedOver & {
  /** Reads a `.bsml` file that lies beside the mod, for `bsmlView`. */
  markup(file: string): Promise<Markup>;
};
