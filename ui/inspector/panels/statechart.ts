import type { AnyStateMachine } from 'xstate';
import { activeStates, describeChart, machineOf } from '../../../machines/core/charts/describe.ts';
import { createChart } from '../chart.ts';
import { button, type Panel } from '../dom.ts';
import type { Observed } from '../history.ts';
import { toMermaid } from '../mermaid.ts';

/** The chosen machine, with its active states and its last transition lit. */
export function statechartPanel(
  { world, selection }: Observed,
  save: (name: string, text: string) => void,
): Panel {
  const chart = createChart('Statechart');
  let shown: AnyStateMachine | undefined;
  chart.node.lastElementChild?.append(
    button('Mermaid', () => shown && save(`${shown.id}.mmd`, toMermaid(shown))),
  );
  return {
    node: chart.node,
    update() {
      const state = world().get(selection.actor);
      const machine = state && machineOf(state.ref);
      if (!state || !machine) return;
      if (machine !== shown) chart.show(describeChart(machine));
      shown = machine;
      chart.light(activeStates(state.snapshot), state.taken);
    },
  };
}
