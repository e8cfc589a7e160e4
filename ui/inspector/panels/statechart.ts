import type { AnyStateMachine } from 'xstate';
import { activeStates, describeChart, machineOf } from '../../../machines/core/charts/describe.ts';
import { createChart } from '../chart.ts';
import { button, type Panel } from '../dom.ts';
import { fold } from '../fold.ts';
import type { Observed } from '../history/history.types.ts';
import { toMermaid } from '../mermaid.ts';

/** The chosen machine, with its active states and its last transition lit. */
export function statechartPanel(
  { world, selection, select }: Observed,
  save: (name: string, text: string) => void,
): Panel {
  const chart = createChart('Statechart');
  let shown: AnyStateMachine | undefined;
  let [drawn, isUnfolded] = ['', false];
  const unfold = button('Unfold', () => {
    isUnfolded = !isUnfolded;
    select({});
  });
  const follow = button('Follow', () => select({ isFollowing: !selection.isFollowing }), {
    title: 'Show whichever feature acts or fails',
  });
  chart.node.lastElementChild?.append(
    follow,
    unfold,
    button('Mermaid', () => shown && save(`${shown.id}.mmd`, toMermaid(shown))),
  );
  return {
    node: chart.node,
    update() {
      const state = world().get(selection.actor);
      const machine = state && machineOf(state.ref);
      if (!state || !machine) return;
      const active = activeStates(state.snapshot);
      const wanted = isUnfolded ? '' : active.join();
      if (machine !== shown || wanted !== drawn)
        chart.show(isUnfolded ? describeChart(machine) : fold(describeChart(machine), active));
      [shown, drawn] = [machine, wanted];
      follow.setAttribute('aria-pressed', String(selection.isFollowing));
      unfold.setAttribute('aria-pressed', String(isUnfolded));
      chart.light(active, state.taken);
    },
  };
}
