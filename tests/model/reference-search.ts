import { createScreenPicker } from '../../platform/audit/screens.ts';
import { explore } from '../../platform/testing/explore.ts';
import { createPathPicker } from '../../platform/testing/paths.ts';
import { example } from '../support/example.ts';
import { once } from '../support/once.ts';
import { invariants } from './invariants.ts';

/** What `exploreMenu`, `generatePaths` and `auditLayout` find in the reference menu, from one search. */
export const searchReference = () =>
  once('reference-search', async () => {
    const [charts, pages] = ['charts', 'pages'].map((cover) => createPathPicker({ cover }));
    const audit = createScreenPicker();
    const guests = [charts, pages, audit].map(({ visitor }) => visitor);
    return {
      exploration: await explore({ ...example, invariants }, guests),
      paths: { charts: charts.paths(), pages: pages.paths() },
      screens: audit.screens(),
    };
  });
