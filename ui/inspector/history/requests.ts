// What can be said about a request at the moment when it is sent.
import type { AnyEventObject } from 'xstate';
import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { nearest } from '../../../machines/core/tooling/nearest.ts';
import { ownFeaturesOf } from '../../../machines/core/tooling/owners.ts';
import type { AnyView } from '../../../machines/core/view.types.ts';
import type { LevelEndFields } from '../../../machines/features/play/level-end/index.ts';
import type { Request } from './history.types.ts';

/** How many letters have to be put in, taken out or replaced to make one text the other. */
function distance(a: string, b: string) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(
        Math.min(
          (row[j] ?? 0) + Number(letter !== b[j]),
          (row[j + 1] ?? 0) + 1,
          (next[j] ?? 0) + 1,
        ),
      );
    row = next;
  }
  return row.at(-1) ?? 0;
}

/** The name is known to be wrong, so even a distant one is worth offering. */
function unknown(kind: string, name: unknown, known: readonly string[]) {
  const apart = (other: string) => distance(String(name).toLowerCase(), other.toLowerCase());
  const [closest] = known.toSorted((a, b) => apart(a) - apart(b));
  const offer = closest === undefined ? '' : ` The nearest is "${closest}".`;
  return `There is no ${kind} ${JSON.stringify(name)}.${offer}`;
}

function knownEvents(menu: AnyMenu): string[] {
  const { members, guests = [] } = internalsOf(menu);
  return [...members, ...guests]
    .flatMap(({ accepts }) => accepts)
    .filter((type) => !/^xstate\.|\*$/.test(type));
}

/** The ids of the modals on the page that is showing. */
export const modalsOf = (menu: AnyMenu) =>
  [...internalsOf(menu).surface().page.elements].flatMap(([id, { view }]) =>
    view.type === 'modal' ? id : [],
  );

function flawOfElement(menu: AnyMenu, { type, id }: AnyEventObject) {
  const { page, layers, grid, find } = internalsOf(menu).surface();
  const element = find(id);
  if (type === 'modal.open')
    return element?.view.type === 'modal'
      ? undefined
      : unknown(`modal on "${page.view.id}" named`, id, modalsOf(menu));
  if (!element) return unknown(`element on "${page.view.id}" named`, id, [...page.elements.keys()]);
  if (element.view.disabled) return `"${id}" is disabled.`;
  if (!element.visible) return `"${id}" is not showing.`;
  if (grid.stops.has(id)) return undefined;
  const dialog = layers.at(-1)?.view.id;
  return dialog ? `The dialog "${dialog}" covers "${id}".` : `"${id}" is not a control.`;
}

function flawOf(menu: AnyMenu, event: AnyEventObject): string | undefined {
  const { life, registry } = internalsOf(menu);
  const { settingRules = {} }: AnyView = menu.getView();
  const { type, page, key } = event;
  if (!life.bus.accepts(type)) return unknown('event', type, knownEvents(menu));
  if (life.hasStopped()) return 'The menu has stopped.';
  if (type === 'page.show' && !registry.has(page)) return unknown('page', page, registry.ids());
  if (['element.press', 'element.change', 'modal.open'].includes(type) && life.isRunning())
    return flawOfElement(menu, event);
  if (type !== 'settings.change' || key in settingRules) return undefined;
  if (!key || typeof key !== 'string') return 'It names no setting in `key`.';
  // Any key can be stored, so only a near miss is taken for a mistake.
  const meant = nearest(String(key), Object.keys(settingRules));
  return meant && `The setting "${key}" is stored, but has no rule. The nearest is "${meant}".`;
}

/** A game may send these as often as it likes, and only the first counts. */
const isForAchievements = (menu: AnyMenu, { type }: AnyEventObject) =>
  internalsOf(menu).members.some(
    ({ id, isGameOwned, accepts }) =>
      id === 'achievements' && !isGameOwned && accepts.includes(type),
  );

function hintFor(menu: AnyMenu, event: AnyEventObject): string | undefined {
  const { type, intent } = event;
  const view: AnyView & Partial<LevelEndFields> = menu.getView();
  const { ready, hidden, scene, loading, saves, page, levelEnd } = view;
  const { life, registry } = internalsOf(menu);
  const needsScene = /^(level\.|scene\.(?!load)|menu\.pause|autosave\.now|save\.quicksave)/.test(
    type,
  );
  if (!life.isRunning()) return 'The menu has not been started.';
  if (!ready) return 'The menu is not ready yet.';
  if (isForAchievements(menu, event)) return 'The player has got that far already.';
  if (loading) return 'A load is under way.';
  if (needsScene && !scene) return 'No scene is running.';
  if (/^level\./.test(type) && levelEnd?.outcome) return 'The level has ended already.';
  if (type === 'menu.hide' && event.hidden === hidden)
    return `The menu is ${hidden ? 'hidden' : 'showing'} already.`;
  if (type === 'save.continue' && saves?.slots.length === 0) return 'There is no save.';
  if (type === 'input.intent' && hidden) return 'The menu is hidden.';
  const isLocked = intent === 'back' && registry.get(page.id).page.back === false;
  return isLocked ? `The page "${page.id}" has back: false.` : undefined;
}

/** The engine itself asks for an autosave whenever the window loses the focus. */
function remarkOn(menu: AnyMenu, { type }: AnyEventObject): string | undefined {
  const { scene }: AnyView = menu.getView();
  if (type !== 'autosave.now' || scene?.canSave) return undefined;
  return scene
    ? 'This scene cannot be saved.'
    : 'No scene is running, so there is nothing to save.';
}

/** The player's devices send these all the time. */
export function isRoutine(menu: AnyMenu, { type }: AnyEventObject) {
  if (type === 'input.press') return menu.getView().hidden;
  return /^(input\.(?!intent)|element\.(focus|commit|drag))/.test(type);
}

/**
 * Whether it is a surprise if an event does nothing. `sender` is the machine that has emitted it, if
 * it does not come from outside.
 */
export function isRequest(menu: AnyMenu, event: AnyEventObject, sender?: string): boolean {
  const { type, intent } = event;
  // Pressing on at the end of a list is no fault, and neither is playing with the keys.
  if (type === 'input.intent')
    return ['confirm', 'back'].includes(intent) && !menu.getView().hidden;
  if (sender === undefined) return !type?.startsWith('input.') && !isRoutine(menu, event);
  if (sender === 'controls') return type === 'page.back';
  const { members, life, publisher } = internalsOf(menu);
  if (!ownFeaturesOf(menu).some(({ id }) => id === sender)) return false;
  if (isForAchievements(menu, event)) return false;
  // The game's features emit notices of their own too, which need no taker.
  if (!life.bus.accepts(type))
    return !publisher.listeners.get(type)?.size && nearest(type, knownEvents(menu)) !== undefined;
  return members.some(({ isGameOwned, accepts }) => !isGameOwned && accepts.includes(type));
}

/** For the notice that a button was pressed: a request, if the button has nothing to do. */
export function emptyPress(menu: AnyMenu, notice: AnyEventObject): Request | undefined {
  if (notice.type !== 'element.pressed') return undefined;
  const { element } =
    internalsOf(menu).registry.builds.get(notice.page)?.resolved.elements.get(notice.id) ?? {};
  const isHeard = Boolean(internalsOf(menu).publisher.listeners.get(notice.type)?.size);
  if (!element || element.onPress || element.send || isHeard) return undefined;
  return { event: notice, flaw: `"${notice.id}" has no send and no onPress.`, deliveries: [] };
}

export const requestOf = (menu: AnyMenu, event: AnyEventObject): Request => ({
  event,
  flaw: flawOf(menu, event),
  hint: hintFor(menu, event),
  remark: remarkOn(menu, event),
  deliveries: [],
});
