import type { Feature, MenuFacts } from '../feature.types.ts';
import { menuActions } from '../input/bindings.ts';
import { isSame, own } from '../json.ts';
import type { CoreOptions } from '../options.ts';
import type { Entry, Page } from '../pages/element.types.ts';
import { MAIN, OVERLAY } from '../pages/page-ids.ts';
import { coreStrings } from '../text/english.ts';
import { t } from '../text/text.ts';

/** The options and the features, checked and merged. */
export interface Plan extends MenuFacts {
  features: readonly Feature[];
  /** `owner` is a feature's id. The game's own have none. */
  pages: readonly { page: Page; owner?: string }[];
  entries: readonly { entry: Entry; owner: string }[];
}

const CORE_PAGES: Page[] = [
  { id: MAIN, title: t('main.title'), elements: [], cached: true },
  { id: OVERLAY, elements: [] },
];

/** A feature may take over `language` and `translations`, which are not among these. */
const CORE_FIELDS =
  'ready stack params hidden bindings padFamily translate page layers screens focus moving device hints';
const CORE_NAMES: Record<string, string[]> = {
  id: ['navigation', 'pages', 'input', 'controls'],
  page: [OVERLAY],
  'view field': CORE_FIELDS.split(' '),
};

/** Throws where two features, or a feature and the core, use one name. */
function checkUnique(
  kind: string,
  features: readonly Feature[],
  namesOf: (feature: Feature) => string[],
) {
  const owners = new Map(CORE_NAMES[kind]?.map((name) => [name, 'the core']));
  for (const feature of features) {
    for (const name of namesOf(feature)) {
      const rival = owners.get(name);
      if (rival) {
        throw new Error(
          `The feature "${feature.id}" clashes with ${rival}: both have the ${kind} "${name}". Rename it in one, or leave one out.`,
        );
      }
      owners.set(name, `the feature "${feature.id}"`);
    }
  }
}

function checkFeatures(features: readonly Feature[], { platform }: CoreOptions) {
  const stranger = features.findIndex((feature) => !feature.claims);
  if (stranger >= 0) {
    throw new TypeError(
      `Item ${stranger + 1} of features is no feature. Call its function, or use defineFeature.`,
    );
  }
  checkUnique('id', features, ({ id }) => [id]);
  checkUnique('view field', features, ({ fields }) => Object.keys(fields));
  // Features may share a string, as long as it says the same.
  checkUnique('string', features, ({ strings }) =>
    Object.keys(strings).filter((key) =>
      features.some((other) => (own(other.strings, key) ?? strings[key]) !== strings[key]),
    ),
  );
  checkUnique('action', features, ({ actions }) => actions.map(({ id }) => id));
  checkUnique('setting', features, ({ settings }) => Object.keys(settings(platform)));
  for (const { id, needs, settings } of features) {
    const needed = Object.keys(settings(platform)).length > 0 ? [...needs, 'settings'] : needs;
    const lacking = needed.find((need) => !features.some((other) => other.id === need));
    if (lacking) {
      throw new Error(`The feature "${id}" needs the feature "${lacking}". Add that to features.`);
    }
  }
}

/** Later items replace earlier ones with the same id, in their place. */
const merge = <Item>(idOf: (item: Item) => string, items: Item[]) => [
  ...new Map(items.map((item) => [idOf(item), item])).values(),
];

export function planMenu(options: CoreOptions): Plan {
  if (!options?.platform?.saves) {
    throw new TypeError(
      'A menu needs a platform, such as createBrowserPlatform() from "menu-machines/browser".',
    );
  }
  const { platform, pages = [], actions: given = [] } = options;
  const twice = pages.find(({ id }, index) => pages.findIndex((page) => page.id === id) < index);
  if (twice) throw new Error(`Two pages have the id "${twice.id}".`);
  const features = (options.features ?? [])
    .flatMap((item) => item || [])
    .filter((feature, index, all) => !feature.shared || all.indexOf(feature) === index);
  // The loop also reaches those that it adds.
  for (const { brings = [] } of features)
    features.push(...brings.filter(({ id }) => !features.some((other) => other.id === id)));
  checkFeatures(features, options);

  const facts: MenuFacts = {
    platform,
    // The game's are listed first, and win.
    actions: merge(
      ({ id }) => id,
      [...given, ...features.flatMap(({ actions }) => actions), ...menuActions, ...given],
    ),
    settings: Object.assign({}, ...features.map(({ settings }) => settings(platform))),
    strings: Object.assign(
      {},
      coreStrings,
      ...features.map(({ strings }) => strings),
      options.strings,
    ),
  };
  const pagesBy = new Map(features.map((feature) => [feature, feature.pages(facts)]));
  checkUnique('page', features, (feature) => pagesBy.get(feature)?.map(({ id }) => id) ?? []);
  const offered = [...pagesBy].flatMap(([{ id }, each]) =>
    each.map((page) => ({ page, owner: id })),
  );

  const all = merge<Plan['pages'][number]>(
    ({ page }) => page.id,
    [
      ...CORE_PAGES.map((page) => ({ page, owner: 'pages' })),
      ...offered,
      ...pages.map((page) => ({ page })),
    ],
  );
  const entries = features
    .flatMap(({ id, entries }) => entries(facts).map((entry) => ({ entry, owner: id })))
    .sort((a, b) => (a.entry.order ?? 50) - (b.entry.order ?? 50));
  const isIdle = ({ page: { id, elements }, owner }: Plan['pages'][number]) =>
    owner &&
    isSame(elements, []) &&
    entries.some(({ entry }) => entry.leadsTo === id) &&
    !entries.some(({ entry }) => entry.page === id);

  return {
    ...facts,
    features,
    pages: all.filter((each) => !isIdle(each)),
    entries: entries.filter(
      ({ entry }) => !all.some((each) => each.page.id === entry.leadsTo && isIdle(each)),
    ),
  };
}
