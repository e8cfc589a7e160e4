import { checks } from '../checks/index.ts';
import type { Feature, MenuFacts } from '../feature.types.ts';
import { menuActions } from '../input/bindings.ts';
import { isSame } from '../json.ts';
import type { CoreOptions } from '../options.ts';
import type { Entry, Page } from '../pages/element.types.ts';
import { MAIN, OVERLAY } from '../pages/page-ids.ts';
import { coreStrings } from '../text/english.ts';
import { t } from '../text/text.ts';

/** The options and the features, checked and merged. */
export interface Plan extends MenuFacts {
  features: readonly Feature[];
  /** `owner` is a feature's id. The game's own pages have none. */
  pages: readonly { page: Page; owner?: string }[];
  entries: readonly { entry: Entry; owner: string }[];
}

const CORE_PAGES: Page[] = [
  { id: MAIN, title: t('main.title'), elements: [], cached: true },
  { id: OVERLAY, elements: [] },
];

/** Later items replace earlier ones with the same id, in their place. */
const merge = <Item>(idOf: (item: Item) => string, items: Item[]) => [
  ...new Map(items.map((item) => [idOf(item), item])).values(),
];

export function planMenu(options: CoreOptions): Plan {
  checks?.checkOptions(options);
  const { platform, pages = [], actions: given = [] } = options;
  const features = (options.features ?? [])
    .flatMap((item) => item || [])
    .filter((feature, index, all) => !feature.shared || all.indexOf(feature) === index);
  // The loop goes on into the features that it adds, which may bring more.
  for (const { brings = [] } of features)
    features.push(...brings.filter(({ id }) => !features.some((other) => other.id === id)));
  checks?.checkFeatures(features, options);

  const facts: MenuFacts = {
    platform,
    // The game's actions appear twice, so that they are listed first and also win.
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
  checks?.checkClashes(features, facts);
  const offered = features.flatMap(({ id, pages }) =>
    pages(facts).map((page) => ({ page, owner: id })),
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
  /** A feature's page that has nothing on it is left out, with the entries that lead to it. */
  const isEmpty = ({ page: { id, elements }, owner }: Plan['pages'][number]) =>
    owner &&
    isSame(elements, []) &&
    entries.some(({ entry }) => entry.leadsTo === id) &&
    !entries.some(({ entry }) => entry.page === id);

  return {
    ...facts,
    features,
    pages: all.filter((each) => !isEmpty(each)),
    entries: entries.filter(
      ({ entry }) => !all.some((each) => each.page.id === entry.leadsTo && isEmpty(each)),
    ),
  };
}
