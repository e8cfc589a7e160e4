import type { AnyStateMachine } from 'xstate';
import { type ChartState, describeChart } from '../../machines/core/charts/describe.ts';
import { ANY, linksIn } from './links.ts';

const idOf = (id: string) => id.replace(/\W/g, '_');
/** Mermaid ends a label at a colon or a semicolon. */
const plain = (text: string) => text.replace(/[:;"]/g, ',');

function linesOf(state: ChartState): string[] {
  const { id, name, isParallel, children, transitions } = state;
  // Mermaid's own dividers between regions break its layout where states nest deeply.
  const declaration = `state "${plain(name)}${isParallel ? ' (parallel)' : ''}" as ${idOf(id)}`;
  const staying = transitions
    .filter(({ target = id }) => target === id)
    .map(({ label }) => plain(label));
  if (children.length === 0)
    return [declaration, ...staying.map((label) => `${idOf(id)} : ${label}`)];

  const links = linksIn(state);
  const nodeOf = (end: string) => idOf(end === ANY ? `${id}..any` : end);
  const hasAny = links.some(({ from, to }) => from === ANY || to === ANY) || staying.length > 0;
  const inside = [
    ...children.flatMap((child) => [
      ...linesOf(child),
      ...(child.isInitial ? [`[*] --> ${idOf(child.id)}`] : []),
    ]),
    ...(hasAny
      ? [`state "any" as ${nodeOf(ANY)}`, ...staying.map((label) => `${nodeOf(ANY)} : ${label}`)]
      : []),
    ...links.map(
      ({ from, to, transitions }) =>
        `${nodeOf(from)} --> ${nodeOf(to)} : ${transitions.map(({ label }) => plain(label)).join('<br>')}`,
    ),
  ];
  return [`${declaration} {`, ...inside.map((line) => `  ${line}`), '}'];
}

/** Any XState machine as a Mermaid state diagram. */
export const toMermaid = (machine: AnyStateMachine): string =>
  `${['stateDiagram-v2', ...linesOf(describeChart(machine))].join('\n  ')}\n`;
