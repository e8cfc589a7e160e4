import { isObject, isSame } from '../../../machines/core/json.ts';
import { h, type Panel } from '../dom.ts';
import type { ActorState, Observed } from '../history/history.types.ts';
import { preview } from '../history/words.ts';

const MOST_ROWS = 100;
const LONGEST_LINE = 200;

function partsOf(value: unknown): [string, unknown][] {
  if (value instanceof Map) return [...value].map(([key, part]) => [String(key), part]);
  if (value instanceof Set) return Object.entries([...value]);
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}

/** The chosen machine's context, as a tree. The fields that changed last show what they were. */
export function contextPanel({ world, selection }: Observed): Panel {
  const node = h('div', { class: 'context' });
  /** The paths of the branches that are open, so that they stay so as the context changes. */
  const opened = new Set<string>();
  let shown: ActorState | undefined;

  /** A branch is made only when it opens, as a context can be large, or hold itself. */
  function branchOf(value: unknown, previous: unknown, path: string) {
    const summary = h('summary', {}, preview(value, LONGEST_LINE));
    const details = h('details', {}, summary);
    function show() {
      details.open = opened.has(path);
      if (details.open && details.childElementCount === 1)
        details.append(listOf(value, previous, path));
    }
    summary.onclick = (event) => {
      event.preventDefault();
      if (!opened.delete(path)) opened.add(path);
      show();
    };
    show();
    return details;
  }

  function listOf(value: unknown, previous: unknown, path: string): HTMLElement {
    const [parts, earlier] = [partsOf(value), new Map(partsOf(previous))];
    const rows = parts.slice(0, MOST_ROWS).flatMap(([key, part]) => {
      const hasChanged = previous !== undefined && !isSame(earlier.get(key), part);
      const isBranch = partsOf(part).length > 0;
      return [
        h('dt', { class: hasChanged && 'changed' }, key),
        h(
          'dd',
          { class: isBranch && 'branch' },
          hasChanged && earlier.has(key) && h('del', {}, preview(earlier.get(key), LONGEST_LINE)),
          isBranch ? branchOf(part, earlier.get(key), `${path}/${key}`) : preview(part),
        ),
      ];
    });
    const more = parts.length - MOST_ROWS;
    return h('dl', {}, ...rows, more > 0 && h('dt', {}, `and ${more} more`));
  }

  return {
    node,
    update() {
      const state = world().get(selection.actor);
      const { context } = state?.snapshot ?? {};
      if (state?.ref === shown?.ref && context === shown?.snapshot.context) return;
      shown = state;
      node.replaceChildren(
        isObject(context) && partsOf(context).length > 0
          ? listOf(context, state?.previousContext, selection.actor)
          : h('p', {}, `${selection.actor} has no context.`),
      );
    },
  };
}
