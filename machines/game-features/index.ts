import type { AnyStateMachine } from 'xstate';
import { cutLoop } from '../core/checks/endless-answers.ts';
import { defineFeature as define } from '../core/define-feature.ts';
import type { Need } from '../core/seams.ts';
import { SUPPLY_PREFIX } from '../core/supplies.ts';
import { type Definition, withChecks } from './development.ts';

/** A game's feature can also supply these values to the core through view fields of these names. */
const SUPPLYING_FIELDS = {
  settings: 'storedValues',
  translations: 'translations',
  controlSettings: 'tuning',
  isSuspended: 'isInputHeld',
};

/**
 * Makes a statechart a part of a menu, for the `features` option.
 *
 * @example
 * const shop = defineFeature({
 *   id: 'shop',
 *   machine: shopMachine,
 *   view: ({ context }) => ({ coins: context.coins }),
 *   pages: [{ id: 'Shop', elements: ({ shop }) => [{ type: 'text', name: `${shop.coins}` }] }],
 *   entries: [{ page: 'Main', elements: [link('Shop')] }],
 * });
 */
export const defineFeature = ((definition: Definition) => {
  const { id, machine } = definition;
  if (typeof id !== 'string' || !id) throw new TypeError('A feature needs an id.');

  function checked(given: AnyStateMachine) {
    if (given?.root) return given;
    throw new TypeError(`The machine of the feature "${id}" must come from createMachine.`);
  }

  const feature = define<string, AnyStateMachine, never, unknown, never, Need | readonly Need[]>({
    ...(withChecks?.(definition) ?? definition),
    machine:
      typeof machine === 'function'
        ? (tools, helpers) => checked(machine(tools, helpers))
        : machine && checked(machine),
  });
  const supplies = Object.entries(SUPPLYING_FIELDS).flatMap(([field, supply]) =>
    field in feature.fields
      ? [[SUPPLY_PREFIX + supply, (_: unknown, state: object) => Reflect.get(state, field)]]
      : [],
  );
  return {
    ...feature,
    fields: { ...Object.fromEntries(supplies), ...feature.fields },
    isGameOwned: true,
    cutLoop,
  };
}) as typeof define;
