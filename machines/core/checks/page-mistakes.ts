import type { Page } from '../pages/element.types.ts';
import { noEdits } from '../pages/expand.ts';
import type { PageRecord } from '../pages/registry.ts';
import type { ResolvedElement, ResolvedPage } from '../pages/resolve.ts';
import type { Surface } from '../pages/surface.ts';
import type { MenuState } from '../vocabulary.ts';
import { unknownName } from './unknown-name.ts';

/** Whether a page's elements are final: no content function or live change can add one. */
export const isFixed = ({ page, edits }: PageRecord, { elements }: ResolvedPage) =>
  edits === noEdits &&
  [page, ...[...elements.values()].map(({ element }) => element)].every(
    ({ elements }) => typeof elements !== 'function',
  );

const idsNamedBy = ({ element: { visibleWhen, next } }: ResolvedElement) => [
  ...Object.values(next ?? {}),
  ...(typeof visibleWhen === 'object' ? [visibleWhen.id] : []),
];

/**
 * Makes a check that finds the unknown elements and actions that a page names. It checks each page
 * once.
 */
export function createPageCheck() {
  const checked = new WeakSet<Page>();
  return (record: PageRecord, page: ResolvedPage, { bindings }: MenuState) => {
    if (checked.has(record.page)) return [];
    checked.add(record.page);
    const hasAllElements = isFixed(record, page);
    return [...page.elements].flatMap(([id, each]) => {
      const { action } = each.element;
      const ids = hasAllElements ? idsNamedBy(each) : [];
      const names = [
        ...ids.flatMap((name) => (page.elements.has(name) ? [] : `element "${name}"`)),
        ...(action === undefined || action in bindings ? [] : [`action "${action}"`]),
      ];
      return names.map((name) =>
        unknownName(`"${id}" on "${page.view.id}" names the ${name}, which does not exist.`),
      );
    });
  };
}

export const unknownModal = (id: string, { find, page }: Surface) =>
  find(id)?.element.type === 'modal'
    ? undefined
    : unknownName(`There is no modal "${id}" on "${page.view.id}".`);
