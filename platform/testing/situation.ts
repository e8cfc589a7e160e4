import type { AnyMachineSnapshot } from 'xstate';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { isBuiltIn } from './built-in.ts';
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

type StateNamer = (feature: string, snapshot: AnyMachineSnapshot | undefined) => unknown;

/**
 * Names what a player could tell apart and what is under way. Two moments with one name are
 * explored once.
 */
function situationOf<Save>({ script, options, history }: Run<Save>, stateOf: StateNamer): string {
  const { menu } = script;
  const view = menu.getView();
  const { stack, loading, scene } = view;
  const { resolve, surface, plan } = internalsOf(menu);
  // A value set on one of the game's pages may have revealed something on another.
  const ownPages = (options.pages ?? [])
    .filter(({ id, elements }) => typeof elements !== 'function' && menu.pages.ids().includes(id))
    .map(({ id }) => shapeOf(resolve(id).view.elements));
  // Deeper pages are taken to be the same over the main menu as over any scene.
  const isDeep = stack.length > 1 && !loading;
  const isOurs = (id: string | undefined) =>
    plan.features.some((feature) => feature.id === id && isBuiltIn(feature));
  const ownFeatures = plan.features.filter((feature) => feature.machine && !isOurs(feature.id));
  // A game's feature would multiply the engine's own pages, which do not depend on it. Its state
  // is kept on the way into a scene, though, since Pause may.
  const owner = plan.pages.find(({ page }) => page.id === view.page.id)?.owner;
  const hasOwnEntries = plan.entries.some(
    ({ entry, owner }) => entry.page === view.page.id && !isOurs(owner),
  );
  const isTroubled = loading && (loading.error || loading.stalled || loading.percent % 100 > 0);
  const isAside = loading ? isTroubled : isDeep && isOurs(owner) && !hasOwnEntries;
  return JSON.stringify([
    [view.ready, stack.at(-1), view.hidden, view.moving],
    isDeep ? stack.at(-2) : [stack[0], scene?.canSave],
    surface().layers.map((layer) => layer.view.id),
    shapeOf(inFront(isDeep ? { ...view, screens: [] } : view)),
    loading && Math.sign(loading.percent) + Number(loading.percent === 100),
    [script.pending(), foregroundTimers(script).sort()],
    history.some((moment) => moment.view.saves?.slots.length > 0),
    view.importing?.source,
    ownPages,
    isAside
      ? []
      : ownFeatures.map(({ id }) => stateOf(id, menu.actor.system.get(id)?.getSnapshot())),
  ]);
}

/** A context can hold what JSON cannot. */
const textOf = (context: unknown) => {
  const seen = new Set<unknown>();
  return JSON.stringify(context, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'bigint' ? String(value) : value;
    if (seen.has(value)) return null;
    seen.add(value);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
};

/** Names the situations of one search. `isWithin` bounds the contexts, as a counter has no end of them. */
export function createNamer(isWithin: (contexts: number) => boolean) {
  const contexts = new Map<string, Set<string>>();
  const stateOf: StateNamer = (feature, snapshot) => {
    const [state, context] = [
      JSON.stringify([feature, snapshot?.value]),
      textOf(snapshot?.context),
    ];
    const known = contexts.get(state) ?? new Set();
    contexts.set(state, known);
    if (!known.has(context) && isWithin(known.size + 1)) known.add(context);
    return [state, known.has(context) && context];
  };
  return <Save>(run: Run<Save>) => situationOf(run, stateOf);
}
