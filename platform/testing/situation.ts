import { internalsOf } from '../../machines/main-menu/internals.ts';
import type { ElementView } from '../../machines/pages/element.types.ts';
import { foregroundTimers, inFront, LIST_ROWS } from './moves.ts';
import type { Run } from './run.ts';

/** Which elements show and can be used. Values are left out, or every slider would multiply. */
function shapeOf(elements: readonly ElementView[] = []): string {
  const shape = ({ id, type, disabled, children }: ElementView) => {
    const inside = type === 'list' ? Math.min(children?.length ?? 0, LIST_ROWS) : shapeOf(children);
    // Ids that name a file would make each new file a new situation.
    return `${id.replace(/:.*\.\w+/, '')}${disabled ? '!' : ''}(${inside})`;
  };
  return [...new Set(elements.map(shape))].join();
}

/**
 * Names what a player could tell apart and what is under way. Two moments with one name are
 * explored once.
 */
export function situationOf<Save>({ script, options, history }: Run<Save>): string {
  const { menu } = script;
  const view = menu.getView();
  const { stack, loading, scene } = view;
  const { resolve, surface } = internalsOf(menu);
  // A value set on one of the game's pages may have revealed something on another.
  const ownPages = (options.pages ?? [])
    .filter(({ id, elements }) => typeof elements !== 'function' && menu.pages.ids().includes(id))
    .map(({ id }) => shapeOf(resolve(id).view.elements));
  return JSON.stringify([
    [view.ready, stack[0], stack.at(-1), view.hidden, view.moving, scene?.canSave],
    // Where Back leads, except from Loading, which every page with a save can open.
    stack.at(-1) === 'Loading' ? null : stack.at(-2),
    surface().layers.map((layer) => layer.view.id),
    shapeOf(inFront(view)),
    loading && Math.sign(loading.percent) + Number(loading.percent === 100),
    [script.pending().sort(), foregroundTimers(script).sort()],
    history.some((moment) => moment.view.saves.slots.length > 0),
    view.importing?.source,
    ownPages,
  ]);
}
