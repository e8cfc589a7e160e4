import type { AnyStateMachine } from 'xstate';
import { allStates, type ChartState, describeChart } from '../../machines/charts/describe.ts';

const idOf = (id: string) => id.replace(/\W/g, '_');
/** Mermaid ends a label at a colon or a semicolon. */
const plain = (text: string) => text.replace(/[:;"]/g, ' ');

function linesOf({ id, name, isParallel, children, transitions }: ChartState): string[] {
  const inside = children.flatMap((child, index) => [
    ...(isParallel && index > 0 ? ['--'] : []),
    ...(child.isInitial ? [`[*] --> ${idOf(child.id)}`] : []),
    ...linesOf(child),
  ]);
  const declaration = `state "${plain(name)}" as ${idOf(id)}`;
  if (children.length > 0) return [`${declaration} {`, ...inside.map((line) => `  ${line}`), '}'];
  const staying = transitions.filter(({ target }) => !target);
  return [declaration, ...staying.map(({ label }) => `${idOf(id)} : ${plain(label)}`)];
}

/** Any XState machine as a Mermaid state diagram. */
export function toMermaid(machine: AnyStateMachine): string {
  const chart = describeChart(machine);
  const labels = new Map<string, string[]>();
  for (const { source, target, label } of allStates(chart).flatMap(
    ({ transitions }) => transitions,
  )) {
    const arrow = target && `${idOf(source)} --> ${idOf(target)}`;
    if (arrow) labels.set(arrow, [...(labels.get(arrow) ?? []), plain(label)]);
  }
  const arrows = [...labels].map(([arrow, each]) => `${arrow} : ${each.join('<br>')}`);
  return `${['stateDiagram-v2', ...linesOf(chart), ...arrows].join('\n  ')}\n`;
}
