import type { Widget } from '../widget.ts';

/**
 * Shows `size` items at a time. The events `<id>#PageUp` and `<id>#PageDown` turn the page. If
 * nothing emits them, all items show, since later pages would be out of reach.
 */
export function createPager({ scope, node }: Widget, size: number) {
  const id = node.attributes.id?.text;
  let [page, isTurned] = [0, false];
  for (const [event, by] of Object.entries({ PageUp: -1, PageDown: 1 })) {
    scope.on(`${id}#${event}`, () => {
      [page, isTurned] = [page + by, true];
    });
  }
  return <Item>(items: Item[]): Item[] => {
    if (!isTurned && !scope.emitted.has(`${id}#PageDown`)) return items;
    page = Math.max(0, Math.min(page, Math.ceil(items.length / size) - 1));
    return items.slice(page * size, (page + 1) * size);
  };
}
