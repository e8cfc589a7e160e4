import { isSame } from '../../../machines/core/json.ts';
import type { Values } from '../../../machines/core/pages/element.events.ts';
import { OVERLAY } from '../../../machines/core/pages/page-ids.ts';
import { isControl } from '../../../machines/core/pages/values.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned, isGameOwner } from '../../../machines/core/tooling/owners.ts';
import type { MenuView } from '../../../machines/core/view.types.ts';
import type { SceneId } from '../../../machines/features/play/loading/index.ts';
import {
  flatten,
  gameOwnedFeatures,
  inFront,
  loadOf,
  oncePerElement,
  oncePerLook,
} from '../elements.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { type ChartState, createStateReader, type StateOf } from './chart-states.ts';
import { foregroundTimers, MOST_ROWS } from './moves.ts';
import { textOf, type Variety } from './variety.ts';

/** What the search keeps of a moment, once its menu has moved on. */
export interface Sighting {
  page: string;
  /** What takes the input: a page or a dialog. The engine's dialogs are the same over any page. */
  front: string;
  /** Where the player is, and what is under way. */
  spot: string;
  /** The spot, and the scene that is running or loading. */
  place: string;
  /** How many pages are on the stack. */
  depth: number;
  scene: SceneId | undefined;
  /** Whether a load reads a save, and what has become of the scene before. It decides how the load ends. */
  kindOfLoad: string;
  /** A load is under way or has failed, whether or not its page shows yet. */
  isLoading: boolean;
  pending: readonly string[];
  timers: readonly string[];
  states: readonly ChartState[];
  /** The states of the game's own charts. */
  featureStates: readonly string[];
  /** The game has put something on the page. */
  showsGame: boolean;
  /** The page reads the player's saves or the results of their levels. */
  showsProgress: boolean;
  /** Continue would offer an older save if it could not read the newest, from now or from its start. */
  canFallBack: boolean;
  /** What shows here, or at the end of this load, may depend on the game's own state. */
  dependsOnGame: boolean;
  /** Each control in front and whether it can be used, and each other element of the game's. */
  elements: readonly string[];
  /** The words of the game's own elements, and the contexts of its features. */
  details: readonly string[];
  values: Values;
}

/** Strips the file name from an id. Otherwise every new file would look like a new situation. */
export const withoutFile = (id: string) => id.replace(/:.*\.\w+/, '');

/** Deeper pages are taken to be the same over the main menu as over any scene. */
const isDeep = ({ stack, loading }: MenuView) => stack.length > 1 && !loading;

export function spotOf(script: ScriptedMenu, variety: Variety): string {
  const { menu } = script;
  const view = menu.getView();
  const { stack, params, loading, page } = view;
  const text = JSON.stringify([
    [view.ready, view.hidden, view.moving],
    [page.id, isDeep(view) ? stack.at(-2) : stack[0]],
    !isSame(params, {}) && variety.name(`the params of "${page.id}"`, textOf(params), MOST_ROWS),
    view.layers.map(({ id }) => withoutFile(id)),
    internalsOf(menu).getContext().picker?.id,
    loading && [
      Math.sign(loading.percent) + Number(loading.percent === 100),
      Boolean(loading.error),
      loading.stalled,
    ],
    [script.pending(), foregroundTimers(script).sort()],
    [view.importing?.source, view.playthrough?.queue.waiting],
  ]);
  return variety.shortNameOf(text);
}

const isSmooth = ({ error, stalled, percent }: NonNullable<MenuView['loading']>) =>
  !error && !stalled && percent % 100 === 0;

function sceneIn(script: ScriptedMenu): string {
  const view = script.menu.getView();
  const { loading, scene } = view;
  if (!loading) return isDeep(view) ? '' : JSON.stringify([scene?.canSave, scene?.id]);
  const { request } = loadOf(script.menu);
  // Which scene a load leads to matters only where it goes through.
  return JSON.stringify([scene?.canSave, request?.type, isSmooth(loading) && request?.scene]);
}

function showsGame({ menu }: ScriptedMenu) {
  const { plan, entries, registry } = internalsOf(menu);
  const { id } = menu.getView().page;
  return (
    isGameOwner(plan, entries.ownerOf(registry.get(id).page.elements)) ||
    plan.entries.some(({ entry, owner }) => entry.page === id && isGameOwner(plan, owner))
  );
}

function contextsOf({ menu }: ScriptedMenu, variety: Variety) {
  return gameOwnedFeatures(menu).flatMap(({ id, actor }) => {
    const snapshot = actor?.getSnapshot();
    const kind = `the context of "${id}" in the state ${textOf(snapshot?.value)}`;
    return snapshot ? variety.name(kind, textOf(snapshot.context)) : [];
  });
}

/** Gives a way to name the controls in front, and the game's own elements with their words. */
function createReader(variety: Variety) {
  const read = oncePerElement((element, menu) => {
    const { id, label, description = '', disabled } = element.view;
    const name = withoutFile(id);
    const isOwn = isGameOwned(menu, element);
    return {
      name: isOwn || isControl(element.view) ? name + (disabled ? '!' : '') : undefined,
      words: isOwn
        ? variety.name(`the words of "${name}" on "${element.page}"`, label + description)
        : undefined,
    };
  });

  return oncePerLook((menu) => {
    const view = menu.getView();
    const { find } = internalsOf(menu).surface();
    const [elements, details]: [string[], string[]] = [[], []];
    const front = inFront(view.stack.length > 1 ? { ...view, screens: [] } : view);
    for (const { id } of flatten(front, MOST_ROWS)) {
      const element = find(id);
      const { name, words } = element ? read(element, menu) : {};
      if (name) elements.push(name);
      if (words) details.push(words);
    }
    return { elements, words: details };
  });
}

/** Nothing shows yet that a save's own page has gained a button, or that a failure would offer one. */
function hiddenNews(script: ScriptedMenu) {
  const { page, saves, loading } = script.menu.getView();
  if (loading && canFallBack(script)) return ['a save to fall back on'];
  return page.id === 'Saves' && saves?.slots.some(({ hasPrevious }) => hasPrevious)
    ? ['a save with a previous version']
    : [];
}

function canFallBack({ menu, pending }: ScriptedMenu) {
  const { saves, loading } = menu.getView();
  if (!saves || saves.slots.length < 2) return false;
  const continuing = menu.actor.system.get('continuing')?.getSnapshot();
  return !loading || (continuing?.matches('loading') === true && pending().includes('readSave'));
}

export function createSight(variety: Variety) {
  const inFrontOf = createReader(variety);
  const stateOf = createStateReader();
  return (script: ScriptedMenu) => sight(script, inFrontOf(script.menu), variety, stateOf);
}

function sight(
  script: ScriptedMenu,
  { elements, words }: { elements: string[]; words: string[] },
  variety: Variety,
  stateOf: StateOf,
): Sighting {
  const { menu } = script;
  const { surface, members, guests = [], getContext, life, registry } = internalsOf(menu);
  const view = menu.getView();
  const page = view.page.id;
  const layer = surface().layers.at(-1);
  const load = loadOf(menu);
  const isSharedDialog = layer?.page === OVERLAY;
  const spot = spotOf(script, variety);
  const isShown = showsGame(script);
  // The engine's own pages do not depend on the game's state, but Main and Pause may.
  const dependsOnGame = view.loading ? isSmooth(view.loading) : isShown || !isDeep(view);
  return {
    page,
    front: [
      isSharedDialog || page,
      view.hidden,
      withoutFile(layer?.view.id ?? ''),
      getContext().picker?.id,
    ].join(),
    spot,
    depth: view.stack.length,
    place: variety.shortNameOf(spot + sceneIn(script)),
    scene: load?.request?.scene ?? view.scene?.id,
    kindOfLoad: load ? [load.request?.type, load.running !== null, load.ended !== null].join() : '',
    isLoading: life.bus.hasTag('loading'),
    pending: script.pending(),
    timers: script.clock.timers(),
    states: [...members, ...guests].map(stateOf),
    featureStates: gameOwnedFeatures(menu).map((feature) => stateOf(feature).text),
    showsGame: isShown,
    showsProgress: ['saves', 'levels'].some((field) => registry.builds.get(page)?.reads.has(field)),
    canFallBack: canFallBack(script),
    dependsOnGame,
    elements: elements.concat(hiddenNews(script)),
    details: dependsOnGame ? [...words, ...contextsOf(script, variety)] : words,
    values: surface().page.values,
  };
}
