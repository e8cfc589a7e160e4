import { isObject, isSame } from '../../../machines/core/json.ts';
import { h, type Panel } from '../dom.ts';
import type { ActorState, Observed } from '../history.ts';

const MAX_ITEMS = 20;
const MAX_LENGTH = 2000;

/** JSON, cut down so that 10,000 saves do not freeze the panel. */
export function preview(value: unknown): string {
  const shorten = (_: string, part: unknown) =>
    Array.isArray(part) && part.length > MAX_ITEMS
      ? [...part.slice(0, MAX_ITEMS), `… ${part.length} in all`]
      : part;
  const text = JSON.stringify(value, shorten) ?? 'undefined';
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** The chosen machine's context. The fields that changed last show what they were. */
export function contextPanel({ world, selection }: Observed): Panel {
  const node = h('dl', { class: 'context' });
  let shown: ActorState | undefined;
  return {
    node,
    update() {
      const state = world().get(selection.actor);
      if (state === shown) return;
      shown = state;
      const [context, previous] = [state?.snapshot.context, state?.previousContext];
      const rows = Object.entries(isObject(context) ? context : {}).flatMap(([key, value]) => {
        const hasChanged = isObject(previous) && !isSame(previous[key], value);
        return [
          h('dt', { class: hasChanged && 'changed' }, key),
          h('dd', {}, hasChanged && h('del', {}, preview(previous[key])), preview(value)),
        ];
      });
      node.replaceChildren(...rows);
    },
  };
}
