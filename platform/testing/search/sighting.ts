import type { Values } from '../../../machines/core/pages/element.events.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { flatten, gameOwnedFeatures, inFront, isGameOwned, isGameOwner } from '../elements.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { foregroundTimers, MOST_ROWS } from './moves.ts';
import { textOf, type Variety } from './variety.ts';

/** What the search keeps of a moment, once its menu has stopped. */
export interface Sighting {
  page: string;
  /** Where the player is, and what is under way. */
  place: string;
  /** The parts of the place that may matter to a detour, with the state of each chart. */
  conditions: readonly string[];
  /** Each element in front, and whether it can be used. */
  elements: readonly string[];
  /** The words of the game's own elements, and the states of its features. */
  details: readonly string[];
  values: Values;
}

/** Strips the file name from an id. Otherwise every new file would look like a new situation. */
const withoutFile = (id: string) => id.replace(/:.*\.\w+/, '');

/** The loading chart's context, while the Loading page shows. */
const loadOf = ({ menu }: ScriptedMenu) =>
  menu.getView().loading && menu.actor.system.get('loading').getSnapshot().context;

/** How a load ends depends on whether it reads a save, and on what has become of the scene before. */
function kindOfLoad(script: ScriptedMenu) {
  const load = loadOf(script);
  return load ? [load.request?.type, load.running !== null, load.ended !== null] : null;
}

function conditionsOf(script: ScriptedMenu): string[] {
  const { page, hidden, layers } = script.menu.getView();
  const states = internalsOf(script.menu).members.map(({ id, actor }) =>
    textOf([id, actor?.getSnapshot().value, id === 'loading' && kindOfLoad(script)]),
  );
  const screen = textOf([page.id, hidden, layers.map(({ id }) => withoutFile(id))]);
  return [screen, ...script.pending(), ...states];
}

function placeOf(script: ScriptedMenu, variety: Variety): string {
  const { menu } = script;
  const view = menu.getView();
  const { stack, params, loading, scene, page } = view;
  const request = loadOf(script)?.request;
  const isSmooth = loading && !loading.error && !loading.stalled && loading.percent % 100 === 0;
  // Deeper pages are taken to be the same over the main menu as over any scene.
  const isDeep = stack.length > 1 && !loading;
  return JSON.stringify([
    [
      view.ready,
      view.hidden,
      view.moving,
      variety.name(`the params of "${page.id}"`, textOf(params), MOST_ROWS),
    ],
    isDeep ? stack.at(-2) : [stack[0], scene?.canSave, loading ? undefined : scene?.id],
    view.layers.map(({ id }) => withoutFile(id)),
    internalsOf(menu).getContext().picker?.id,
    loading && [
      Math.sign(loading.percent) + Number(loading.percent === 100),
      Boolean(loading.error),
      loading.stalled,
    ],
    // Which scene a load leads to matters only where it goes through.
    [request?.type, isSmooth && request.scene],
    [script.pending(), foregroundTimers(script).sort()],
    view.importing?.source,
  ]);
}

/**
 * Whether the state of the game's features can be ignored here. The engine's own pages do not
 * depend on it, but a load that goes through does, because Pause may.
 */
function skipsFeatures({ menu }: ScriptedMenu) {
  const { plan, entries, registry } = internalsOf(menu);
  const { loading, page, stack } = menu.getView();
  if (loading) return Boolean(loading.error || loading.stalled || loading.percent % 100 > 0);
  const owners = [
    entries.ownerOf(registry.get(page.id).page.elements),
    ...plan.entries.flatMap(({ entry, owner }) => (entry.page === page.id ? owner : [])),
  ];
  return stack.length > 1 && !owners.some((owner) => isGameOwner(plan, owner));
}

export function sight(script: ScriptedMenu, variety: Variety): Sighting {
  const { menu } = script;
  const { surface } = internalsOf(menu);
  const view = menu.getView();
  const page = view.page.id;
  const shown = flatten(
    inFront(view.stack.length > 1 ? { ...view, screens: [] } : view),
    MOST_ROWS,
  );
  const words = shown.flatMap(({ id, label, description = '' }) => {
    const element = surface().find(id);
    return element && isGameOwned(menu, element)
      ? variety.name(`the words of "${withoutFile(id)}" on "${page}"`, label + description)
      : [];
  });
  const states = (skipsFeatures(script) ? [] : gameOwnedFeatures(menu)).flatMap(({ id, actor }) => {
    const snapshot = actor?.getSnapshot();
    return snapshot
      ? variety.name(
          `the context of "${id}" in ${textOf(snapshot.value)}`,
          textOf(snapshot.context),
        )
      : [];
  });
  return {
    page,
    place: placeOf(script, variety),
    conditions: conditionsOf(script),
    elements: shown.map(({ id, disabled }) => withoutFile(id) + (disabled ? '!' : '')),
    details: [...words, ...states],
    values: surface().page.values,
  };
}
