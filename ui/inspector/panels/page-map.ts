import type { ChartState } from '../../../machines/core/charts/describe.ts';
import type { Menu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { createChart } from '../chart.ts';
import { h, type Panel } from '../dom.ts';
import type { Observed } from '../history/history.types.ts';

const OPENS: Partial<Record<string, string>> = {
  'save.edit': 'FileInformation',
  'save.load': 'Loading',
  'scene.load': 'Loading',
  'example.load': 'Loading',
  'tutorial.accept': 'Loading',
  'scene.leave': 'Main',
};
/** Links between pages that the engine follows by itself, and that no element declares. */
const BUILT_IN_LINKS = [
  ['NewGame', 'Loading'],
  ['Loading', 'Pause'],
  ['Saves', 'FileInformation'],
  ['Saves', 'Loading'],
  ['Saves', 'Deleted'],
];

const stackIn = ({ world }: Observed) =>
  (world().get('navigation')?.snapshot.context as { stack: string[] } | undefined)?.stack ?? [];

/**
 * Shows the stack, and which page leads to which. Links come from the events that elements send,
 * and from navigation seen so far.
 */
export function pageMapPanel(menu: Menu, observed: Observed): Panel {
  const chart = createChart('Page map');
  const crumbs = h('p', { class: 'stack' });
  const seen = new Map<string, Set<string>>();
  let drawn = '';

  function targetsOf(page: string): string[] {
    const sent = [...internalsOf(menu).resolve(page).elements.values()].flatMap(
      ({ element }) => element.send ?? [],
    );
    const opened = sent.flatMap((event) =>
      event.type === 'page.show' ? event.page : (OPENS[event.type] ?? []),
    );
    const given = BUILT_IN_LINKS.flatMap(([from, to]) =>
      from === page && to && menu.pages.ids().includes(to) ? to : [],
    );
    return [...new Set([...opened, ...given, ...(seen.get(page) ?? [])])];
  }

  const stateOf = (id: string, targets: string[], notes: string[] = []): ChartState => ({
    id: `page ${id}`,
    name: id,
    notes,
    children: [],
    isParallel: false,
    isInitial: id === 'Main',
    transitions: targets.map((target) => ({
      id: `${id} ${target}`,
      source: `page ${id}`,
      target: `page ${target}`,
      event: '',
      label: '',
      actions: [],
    })),
  });

  return {
    node: h('div', { class: 'column' }, crumbs, chart.node),
    update() {
      const stack = stackIn(observed);
      const steps = stack.slice(1).map((page, index) => [stack[index] as string, page] as const);
      for (const [from, to] of steps) seen.set(from, (seen.get(from) ?? new Set<string>()).add(to));
      const links = new Map(menu.pages.ids().map((page) => [page, targetsOf(page)]));
      const missing = [...new Set([...links.values()].flat())].filter((page) => !links.has(page));
      const children = [
        ...[...links].map(([page, targets]) => stateOf(page, targets)),
        ...missing.map((page) => stateOf(page, [], ['missing'])),
      ];
      if (drawn !== JSON.stringify(children))
        chart.show({ ...stateOf('Pages', []), id: 'pages', children });
      drawn = JSON.stringify(children);
      chart.light(
        stack.map((page) => `page ${page}`),
        steps.map((step) => step.join(' ')),
      );
      crumbs.textContent = `Stack: ${stack.join(' › ')}`;
    },
  };
}
