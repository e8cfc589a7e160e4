import type { Element, Entry, Page } from '../pages/element.types.ts';
import type { Addition } from '../pages/expand.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Plan } from './plan.ts';

interface Dependencies {
  hasCrashed(feature: string): boolean;
  blame(feature: string | undefined, error: unknown): void;
}

/** `owner` is a feature's id. An entry that was added to a running menu has none. */
type Owned = { entry: Entry; owner?: string };

/** What the features put on the pages, and which feature owns each page and element. */
export function createEntries({ pages, entries }: Plan, { hasCrashed, blame }: Dependencies) {
  /**
   * The owner of each element and each page. A page is keyed by its content, which outlasts an
   * `update` of its other properties.
   */
  const owners = new WeakMap<object, string>();
  for (const { page, owner } of pages) if (owner && page.elements) owners.set(page.elements, owner);

  const all = new Set<Owned>(entries);

  function adopt(element: Element, owner: string) {
    owners.set(element, owner);
    const inside = 'elements' in element && Array.isArray(element.elements) ? element.elements : [];
    for (const child of inside) if (child) adopt(child, owner);
  }

  /** An entry that throws is left out, and the page that it is on still shows. */
  function additionsOf({ entry, owner }: Owned, state: MenuState): Addition[] {
    const { elements: content, order = 0 } = entry;
    try {
      return (typeof content === 'function' ? content(state) : content).flatMap((element) => {
        if (!element) return [];
        if (owner) adopt(element, owner);
        return { element, place: entry, isEntry: true, isFirst: order < 0 };
      });
    } catch (error) {
      blame(owner, error);
      return [];
    }
  }

  return {
    ownerOf: (contentOrElement: object) => owners.get(contentOrElement),
    all,
    areCachedOn: (page: string) =>
      [...all].every(({ entry }) => entry.page !== page || entry.cached),
    on: (page: Page, state: MenuState) =>
      [...all]
        .filter(({ entry, owner }) => entry.page === page.id && !(owner && hasCrashed(owner)))
        .filter(({ entry }) => !entry.unlessReplaced || owners.has(page.elements))
        .flatMap((each) => additionsOf(each, state)),
  };
}

export type Entries = ReturnType<typeof createEntries>;
