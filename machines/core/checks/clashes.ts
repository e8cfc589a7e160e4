import type { Feature, MenuFacts } from '../feature.types.ts';
import { own } from '../json.ts';
import { OVERLAY } from '../pages/page-ids.ts';

/** `language` is not listed, because a feature may take that field over. */
const CORE_FIELDS =
  'ready stack params hidden bindings padFamily translate page layers screens focus moving device hints';

/** Throws where two features, or a feature and the core, use one name. */
export function checkClashes(features: readonly Feature[], facts: MenuFacts) {
  function checkUnique(
    kind: string,
    namesOf: (feature: Feature) => string[],
    ofCore: string[] = [],
  ) {
    const owners = new Map(ofCore.map((name) => [name, 'the core']));
    for (const feature of features) {
      for (const name of namesOf(feature)) {
        const rival = owners.get(name);
        if (rival) {
          const hint = kind === 'id' && rival !== 'the core' ? ' It may be listed twice.' : '';
          throw new Error(
            `The feature "${feature.id}" clashes with ${rival}: both have the ${kind} "${name}".${hint} Rename it in one, or leave one out.`,
          );
        }
        owners.set(name, `the feature "${feature.id}"`);
      }
    }
  }

  checkUnique('id', ({ id }) => [id], ['navigation', 'pages', 'input', 'controls']);
  checkUnique('view field', ({ fields }) => Object.keys(fields), CORE_FIELDS.split(' '));
  // Features may share a string, as long as it says the same.
  checkUnique('string', ({ strings }) =>
    Object.keys(strings).filter((key) =>
      features.some((other) => (own(other.strings, key) ?? strings[key]) !== strings[key]),
    ),
  );
  checkUnique('action', ({ actions }) => actions.map(({ id }) => id));
  checkUnique('setting', ({ settings }) => Object.keys(settings(facts.platform)));
  checkUnique('page', ({ pages }) => pages(facts).map(({ id }) => id), [OVERLAY]);
}
