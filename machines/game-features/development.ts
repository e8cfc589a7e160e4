// The mistakes in a game's definition that show at the first run. Like the core's checks, these
// are left out of a production build.
import type { AnyStateMachine } from 'xstate';
import type { FeatureDefinition } from '../core/define-feature.ts';
import type { Need } from '../core/seams.ts';
import { pageCheckFor } from './unknown-pages.ts';

export type Definition = FeatureDefinition<
  string,
  AnyStateMachine,
  never,
  unknown,
  never,
  Need | readonly Need[]
>;

function checkedSetup(definition: Definition): Definition['setup'] {
  let isUnderWay = false;
  return (tools) => {
    if (isUnderWay)
      throw new Error(
        `The setup of "${definition.id}" uses a feature whose setup uses "${definition.id}". Call use() later in one of them.`,
      );
    isUnderWay = true;
    try {
      const result = definition.setup?.(tools);
      if (result instanceof Promise)
        throw new TypeError('setup cannot be async. Do such work in start, or in an actor.');
      return result;
    } finally {
      isUnderWay = false;
    }
  };
}

function addChecks(definition: Definition): Definition {
  const { id, needs = [], brings = [] } = definition;
  if (needs.some((need) => typeof need === 'function'))
    throw new TypeError(`A need of the feature "${id}" is a function. Call it.`);
  return {
    ...definition,
    setup: checkedSetup(definition),
    brings: [...brings, pageCheckFor(definition)],
  };
}

export let withChecks: typeof addChecks | undefined;

try {
  // biome-ignore lint/style/noRestrictedGlobals: a bundler puts the value in.
  if (process.env.NODE_ENV !== 'production') withChecks = addChecks;
} catch {
  withChecks = addChecks;
}
