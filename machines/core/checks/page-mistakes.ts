import type { Page } from '../pages/element.types.ts';
import { noEdits } from '../pages/expand.ts';
import type { PagesNotice } from '../pages/pages.types.ts';
import type { PageRecord, Registry } from '../pages/registry.ts';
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

function unknownNamesOn(record: PageRecord, page: ResolvedPage, { bindings }: MenuState) {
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
}

interface Dependencies {
  registry: Registry;
  surface(): Surface;
  getState(): MenuState;
  report(error: unknown, page: Page): void;
  blame(feature: undefined, error: unknown): void;
}

/** Reports the elements, actions and modals that a page names, but that do not exist. */
export function watchPages({ registry, surface, getState, report, blame }: Dependencies) {
  const checked = new WeakSet<Page>();
  return {
    /** Checks each page once, when it first shows. */
    onSurface({ page }: Surface) {
      const record = registry.get(page.view.id);
      if (checked.has(record.page)) return;
      checked.add(record.page);
      for (const mistake of unknownNamesOn(record, page, getState())) report(mistake, record.page);
    },
    onNotice(notice: PagesNotice) {
      if (notice.type !== 'modal.opened') return;
      const { find, page } = surface();
      if (find(notice.id)?.element.type !== 'modal')
        blame(undefined, unknownName(`There is no modal "${notice.id}" on "${page.view.id}".`));
    },
  };
}
