import type { BasicMenu } from '../menu.types.ts';
import type { Page } from '../pages/element.types.ts';
import { noEdits } from '../pages/expand.ts';
import type { PagesContext } from '../pages/pages.types.ts';
import type { PageRecord, Registry } from '../pages/registry.ts';
import type { ResolvedElement, ResolvedPage } from '../pages/resolve.ts';
import type { Surface } from '../pages/surface.ts';
import type { CoreView } from '../view.types.ts';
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

function unknownNamesOn(record: PageRecord, page: ResolvedPage, { bindings }: CoreView) {
  const hasAllElements = isFixed(record, page);
  return [...page.elements].flatMap(([id, each]) => {
    const { action, value } = each.element;
    const ids = hasAllElements ? idsNamedBy(each) : [];
    const names = [
      ...ids.flatMap((name) => (page.elements.has(name) ? [] : `element "${name}"`)),
      ...(action === undefined || value !== undefined || action in bindings
        ? []
        : [`action "${action}"`]),
    ];
    return names.map((name) =>
      unknownName(`"${id}" on "${page.view.id}" names the ${name}, which does not exist.`),
    );
  });
}

interface Host {
  registry: Registry;
  surface(): Surface;
  getContext(): PagesContext;
  report(error: unknown, page: Page): void;
}

/**
 * Reports the elements, actions and modals that a page names, but that do not exist. Returns a way
 * to stop.
 */
export function watchPages(menu: BasicMenu, { registry, surface, getContext, report }: Host) {
  const checked = new WeakSet<Page>();
  let opened = getContext().modals;

  /** Checks each page once, when it first shows. */
  function checkPage(view: CoreView) {
    if (!view.ready) return;
    const { page } = surface();
    const record = registry.get(page.view.id);
    if (checked.has(record.page)) return;
    checked.add(record.page);
    for (const mistake of unknownNamesOn(record, page, view)) report(mistake, record.page);
  }

  function checkModals() {
    const added = getContext().modals.filter((id) => !opened.includes(id));
    opened = getContext().modals;
    for (const id of added) {
      const { find, page } = surface();
      if (find(id)?.element.type !== 'modal')
        menu.reportError(unknownName(`There is no modal "${id}" on "${page.view.id}".`));
    }
  }

  // The menu itself reports a crash of this actor.
  menu.actor.system.get('pages').subscribe({ next: checkModals, error() {} });
  return menu.subscribe(checkPage);
}
