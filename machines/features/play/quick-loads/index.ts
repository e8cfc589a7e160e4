import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { LOADING } from '../loading/index.ts';
import { createQuickLoadsMachine, PRESSES } from './quick-loads.machine.ts';

declare module '../../../core/vocabulary.ts' {
  interface Delays {
    /** With `quickLoads()`, a load that ends within this time shows no Loading page. By default 250. */
    quickLoad: number;
  }
}

/**
 * Skips the Loading page for a load that ends at once, so that Retry and Next level are instant. A
 * slower load shows the page as usual.
 *
 * @see docs/menu.md#quick-loads
 */
export const quickLoads = (): Feature =>
  defineFeature({
    id: 'quickLoads',
    machine: createQuickLoadsMachine,
    needs: [LOADING],
    claims: ['page.show', 'page.back', ...PRESSES],
  });
