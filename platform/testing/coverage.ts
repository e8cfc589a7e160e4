import type { InspectionEvent } from 'xstate';
import {
  activeStates,
  allStates,
  type ChartState,
  type ChartTransition,
  describeChart,
  machineOf,
  statesLeft,
  transitionsTaken,
} from '../../machines/core/charts/describe.ts';

export interface Tally {
  total: number;
  covered: number;
  missed: string[];
}

export interface Coverage {
  /** Pass it as the `inspect` option of any menu, exploration, walk or actor. */
  inspect(event: InspectionEvent): void;
  /** For every machine that it has seen, or for those with the given ids. */
  report(machines?: readonly string[]): { states: Tally; transitions: Tally };
}

/** The ids of the states and transitions that an inspection event shows in use. */
export function coveredBy(event: InspectionEvent): string[] {
  if (event.type === '@xstate.snapshot') return activeStates(event.snapshot);
  if (event.type !== '@xstate.microstep') return [];
  // A first state that is left at once shows in no snapshot.
  return [...activeStates(event.snapshot), ...statesLeft(event), ...transitionsTaken(event)];
}

export const nameOfTransition = ({ source, label, target }: ChartTransition) =>
  `${source}: ${label}${target ? ` → ${target}` : ''}`;

/** Counts which states and transitions of the charts have run. */
export function createCoverage(): Coverage {
  const charts = new Map<string, ChartState>();
  const covered = new Set<string>();

  function tally(items: [id: string, name: string][]): Tally {
    const missed = items.filter(([id]) => !covered.has(id)).map(([, name]) => name);
    return { total: items.length, covered: items.length - missed.length, missed };
  }

  return {
    inspect(event) {
      const machine = machineOf(event.actorRef);
      if (machine && !charts.has(machine.id)) charts.set(machine.id, describeChart(machine));
      for (const id of coveredBy(event)) covered.add(id);
    },
    report(machines) {
      const states = [...charts].flatMap(([id, chart]) =>
        machines?.includes(id) === false ? [] : allStates(chart),
      );
      const transitions = states.flatMap((state) => state.transitions);
      return {
        states: tally(states.map(({ id }) => [id, id])),
        transitions: tally(transitions.map((each) => [each.id, nameOfTransition(each)])),
      };
    },
  };
}
