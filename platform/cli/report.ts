import type { Exploration } from '../testing/explore.ts';
import type { Problem } from '../testing/problems.ts';

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const section = (title: string, lines: readonly string[]) =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)].join('\n') : [];

function problemText({ kind, message }: Problem, index: number) {
  const [what, ...rest] = message.split('\n');
  const firstStep = rest.findIndex((line) => line.startsWith('1. '));
  const lines = firstStep < 0 ? rest : rest.toSpliced(firstStep, 0, 'To see it:');
  return [`Problem ${index + 1} (${kind}): ${what}`, ...lines.map((line) => `  ${line}`)].join(
    '\n',
  );
}

/** The report for a person: the problems, then what the search left open, then one line in sum. */
export function textOf(
  { problems, notes, missedByChart, states, transitions }: Exploration,
  seconds: number,
) {
  const missedBy = (isOwn: boolean) =>
    missedByChart.flatMap(({ isGameOwned, missed }) => (isGameOwned === isOwn ? missed : []));
  const ofEngine = missedBy(false).length;
  const verdict = problems.length > 0 ? counted(problems.length, 'problem') : 'No problems';
  return [
    ...problems.map(problemText),
    section('Notes, which are not problems:', notes),
    section(
      'Never ran, in your own features:',
      missedBy(true).map(({ name, why }) => `${name}: ${why}`),
    ),
    ofEngine > 0
      ? `Of the engine's own states and transitions, ${ofEngine} never ran. --json lists them.`
      : [],
    `${verdict} in ${counted(states, 'situation')} and ${counted(transitions, 'step')}, after ${seconds.toFixed(1)} s.`,
  ]
    .flat()
    .join('\n\n');
}

/** The report for a program. Each problem holds a recording, which the inspector can open. */
export function jsonOf({ missed: _, ...exploration }: Exploration) {
  return JSON.stringify({ format: 'menu-machines-check', version: 1, ...exploration });
}
