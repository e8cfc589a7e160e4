import { defineFeature as define } from './define-feature.ts';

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
export const defineFeature = ((definition: Parameters<typeof define>[0]) => {
  const { id, machine } = definition;
  if (typeof id !== 'string' || !id) throw new TypeError('A feature needs an id.');
  if (machine && !machine.root)
    throw new TypeError(`The machine of the feature "${id}" must come from createMachine.`);
  return { ...define(definition), isGames: true };
}) as typeof define;
