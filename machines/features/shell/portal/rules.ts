import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { createRulesMachine } from './rules.machine.ts';

/** Leaves out what the portal forbids, where taking a port away is not enough. */
export const portalRules: Feature = defineFeature({
  id: 'portalRules',
  machine: createRulesMachine,
  claims: ['page.show', 'score.submit'],
  // An entry gives way to an earlier one with its id, even to one that is hidden.
  entries: ({ platform }) =>
    platform.portal?.forbids.includes('exit')
      ? [{ page: MAIN, order: 89, elements: [{ type: 'text', id: 'Exit', hidden: true }] }]
      : [],
  setup() {
    let running: BasicMenu | undefined;
    function asksOnlyForName() {
      const page = running?.pages.ids().includes('NewGame') && running.pages.get('NewGame').view;
      const fields = page ? page.elements.find(({ id }) => id === 'fields') : undefined;
      // The menu's own page has that group, which is empty unless the game has given `newGame`.
      return fields?.children?.length === 0;
    }
    return {
      helpers: { asksOnlyForName },
      start(menu) {
        running = menu;
      },
    };
  },
});
