import { allStates, type ChartState } from '../../machines/core/charts/describe.ts';

/** The most names that a list in a note shows, such as the list of the root's children. */
const MOST_NAMES = 4;

function shortened(note: string) {
  const names = note.split(', ');
  return names.length > MOST_NAMES
    ? `${names.slice(0, MOST_NAMES - 1).join(', ')} and ${names.length - MOST_NAMES + 1} more`
    : note;
}

/** Each state that is not active becomes a plain box, which keeps the arrows that cross its edge. */
export function fold(chart: ChartState, active: readonly string[]): ChartState {
  const boxes = new Map<string, string>();
  function place(state: ChartState) {
    if (active.includes(state.id)) state.children.forEach(place);
    else for (const { id } of allStates(state)) boxes.set(id, state.id);
  }
  place(chart);
  const boxOf = (id: string) => boxes.get(id) ?? id;

  function folded(state: ChartState): ChartState {
    const isOpen = active.includes(state.id);
    const transitions = (isOpen ? [state] : allStates(state))
      .flatMap((each) => each.transitions)
      .map((each) => ({ ...each, source: state.id, target: each.target && boxOf(each.target) }));
    if (isOpen)
      return {
        ...state,
        transitions,
        notes: state.notes.map(shortened),
        children: state.children.map(folded),
      };
    return {
      ...state,
      name: state.children.length > 0 ? `${state.name} …` : state.name,
      notes: [],
      children: [],
      transitions: transitions.filter(({ target = state.id }) => target !== state.id),
    };
  }
  return folded(chart);
}
