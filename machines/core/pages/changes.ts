import { isSame } from '../json.ts';
import type { PageChange } from './element.events.ts';
import type { ResolvedPage } from './resolve.ts';

const shownIds = ({ elements }: ResolvedPage) =>
  [...elements].flatMap(([id, { visible }]) => (visible ? id : []));

/**
 * Finds the changes by comparing builds, so that no way of changing a page can forget its event.
 */
export function changesBetween(
  before: ResolvedPage | undefined,
  after: ResolvedPage,
): PageChange[] {
  const page = after.view.id;
  if (!before) return [{ type: 'page.built', page }];
  const changes: PageChange[] = [];
  for (const [id, { view, visible }] of after.elements) {
    const old = before.elements.get(id);
    if (!old) continue;
    if (old.view !== view && !isSame({ ...old.view, children: 0 }, { ...view, children: 0 })) {
      changes.push({ type: 'element.updated', page, id });
    }
    if (old.visible !== visible) changes.push({ type: 'element.visibility', page, id, visible });
  }
  if (!isSame(shownIds(before), shownIds(after))) changes.push({ type: 'page.reflowed', page });
  return changes;
}
