import { allStates, type ChartState } from '../../machines/core/charts/describe.ts';

/** Stands for whichever of a state's children is active. */
export const ANY = '*';

export interface Link {
  from: string;
  to: string;
  transitions: { id: string; label: string }[];
}

/**
 * The transitions between a state's children, grouped by source and target. Neither dagre nor
 * Mermaid can route an arrow across levels. So a transition between deeper states is drawn between
 * the children that contain them, and its label names the deeper states.
 */
export function linksIn(state: ChartState): Link[] {
  const holders = new Map(
    state.children.flatMap((child) =>
      allStates(child).map((inner) => [inner.id, { child, inner }] as const),
    ),
  );
  const links = new Map<string, Link>();
  for (const { id, source, target = source, label } of allStates(state).flatMap(
    ({ transitions }) => transitions,
  )) {
    const [start, end] = [holders.get(source), holders.get(target)];
    const [from, to] = [start?.child.id ?? ANY, target === state.id ? ANY : end?.child.id];
    if (!to || from === to) continue;
    const prefix = start && start.inner !== start.child ? `${start.inner.name}: ` : '';
    const suffix = end && end.inner !== end.child ? ` → ${end.inner.name}` : '';
    const link = links.get(`${from} ${to}`) ?? { from, to, transitions: [] };
    link.transitions.push({ id, label: prefix + label + suffix });
    links.set(`${from} ${to}`, link);
  }
  return [...links.values()];
}
