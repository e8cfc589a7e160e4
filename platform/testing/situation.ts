import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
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
  // Deeper pages are taken to be the same over the main menu as over any scene.
  const isDeep = stack.length > 1 && !loading;
  return JSON.stringify([
    [view.ready, stack.at(-1), view.hidden, view.moving],
    isDeep ? stack.at(-2) : [stack[0], scene?.canSave],
    surface().layers.map((layer) => layer.view.id),
    shapeOf(inFront(isDeep ? { ...view, screens: [] } : view)),
    loading && Math.sign(loading.percent) + Number(loading.percent === 100),
    [script.pending(), foregroundTimers(script).sort()],
    history.some((moment) => moment.view.saves.slots.length > 0),
    view.importing?.source,
    ownPages,
  ]);
}
