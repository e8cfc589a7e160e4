import type { AnyActorRef } from 'xstate';
import { button, h, keepChildren, type Panel } from '../dom.ts';
import type { Observed } from '../history/history.types.ts';
import { leavesOf } from '../history/words.ts';

/** Unlike `scrollIntoView`, this never scrolls the game's page. */
function scrollTo(list: HTMLElement, row: HTMLElement | undefined) {
  if (!row) return;
  const [frame, box] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  list.scrollTop += Math.min(0, box.top - frame.top) || Math.max(0, box.bottom - frame.bottom);
}

/**
 * Lists the machines with their states and running services. The machines in `order` come first.
 */
export function actorsPanel(
  { world, selection, select }: Observed,
  order: readonly string[],
): Panel {
  const node = h('nav', { class: 'actors', 'aria-label': 'Actors' });
  /**
   * Rows are reused across updates. Otherwise a click could start on one button and end on its
   * replacement.
   */
  const rows = new Map<string, HTMLElement>();

  function rowsOf(name: string, depth: number): HTMLElement[] {
    const state = world().get(name);
    const row =
      rows.get(name) ??
      (state
        ? button(name, () => select({ actor: name, isFollowing: false }))
        : h('div', { class: 'service' }, name));
    if (!rows.has(name)) row.append(h('small'));
    rows.set(name, row);
    row.style.paddingLeft = `${8 + depth * 10}px`;
    if (!state) return [row];
    row.setAttribute('aria-pressed', String(name === selection.actor));
    (row.lastChild as HTMLElement).textContent = leavesOf(state.snapshot.value).join(', ');
    const children = Object.values(state.snapshot.children ?? {}).filter(Boolean) as AnyActorRef[];
    const below = children.filter(({ id }) => !order.includes(id));
    return [row, ...below.flatMap(({ id }) => rowsOf(id, depth + 1))];
  }

  let inSight: string | undefined;
  return {
    node,
    update() {
      const [root = '', ...others] = world().keys();
      const listed = order.filter((name) => world().has(name)).flatMap((name) => rowsOf(name, 0));
      // Mods join the system by themselves, and are not among the root's children.
      const joined = others.filter((name) => !listed.includes(rows.get(name) as HTMLElement));
      keepChildren(node, [
        ...listed,
        ...joined.flatMap((name) => rowsOf(name, 0)),
        ...rowsOf(root, 0).slice(0, 1),
      ]);
      if (inSight !== selection.actor) scrollTo(node, rows.get(selection.actor));
      inSight = selection.actor;
    },
  };
}
