// Ways to read what a menu holds.
import { isSame } from '../../machines/core/json.ts';
import type { AnyMenu, Menu } from '../../machines/core/menu.types.ts';
import type { AnyElement, Content, ElementView } from '../../machines/core/pages/element.types.ts';
import { MAIN, OVERLAY } from '../../machines/core/pages/page-ids.ts';
import type { ResolvedElement } from '../../machines/core/pages/resolve.ts';
import { isControl } from '../../machines/core/pages/values.ts';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import type { Need } from '../../machines/core/seams.ts';
import { isGameOwner } from '../../machines/core/tooling/owners.ts';
import type { MenuView } from '../../machines/core/view.types.ts';
import type { SaveFormat } from '../../machines/features/saving/format/index.ts';
import { SAVES } from '../../machines/features/saving/store/index.ts';

export function flatten(elements: readonly ElementView[], listRows = Infinity): ElementView[] {
  const all: ElementView[] = [];
  function add(element: ElementView) {
    all.push(element);
    element.children?.slice(0, element.type === 'list' ? listRows : undefined).forEach(add);
  }
  elements.forEach(add);
  return all;
}

export type Front = Pick<MenuView, 'ready' | 'hidden' | 'layers' | 'page' | 'screens'>;

/** The elements that the player is dealing with: the innermost layer's, or else the page's. */
export function inFront({ ready, hidden, layers, page, screens }: Front): readonly ElementView[] {
  if (!ready || hidden) return [];
  return layers.length > 0 ? layers.slice(-1) : [...page.elements, ...screens];
}

export const isUsable = (element: ElementView) => isControl(element) && !element.disabled;

/** Every element of the top page and of what floats over it, hidden or not. */
export function allOnTop(menu: AnyMenu): ResolvedElement[] {
  const { surface, resolve } = internalsOf(menu);
  return [...surface().page.elements.values(), ...resolve(OVERLAY).elements.values()];
}

export const eventsSentBy = ({ send = [] }: Pick<AnyElement, 'send'>) => [send].flat();

export const callbacksOf = ({ onPress, onChange, onSubmit, onDismiss, store }: AnyElement) =>
  [onPress, onChange, onSubmit, onDismiss, store].filter((callback) => callback !== undefined);

/** The strings and numbers that are written in some functions. */
export function literalsIn(functions: readonly unknown[]): (string | number)[] {
  const source = functions.filter((each) => typeof each === 'function').join('\n');
  const found = [...source.matchAll(/(['"`])(.*?)\1|(?<![\w.])\d+(?:\.\d+)?/g)];
  return [...new Set(found.map(([whole, , text]) => text ?? Number(whole)))];
}

export const gameOwnedFeatures = (menu: AnyMenu) =>
  internalsOf(menu).members.filter(({ isGameOwned }) => isGameOwned);

/** The context of the loading chart, while a load is under way. */
export const loadOf = (menu: Menu) =>
  menu.getView().loading && menu.actor.system.get('loading').getSnapshot().context;

/** A page's definition as text, with the code of its functions. */
export const sourceOf = (menu: Menu, page: string) =>
  JSON.stringify(internalsOf(menu).registry.records.get(page)?.page ?? null, (_, value: unknown) =>
    typeof value === 'function' ? String(value) : value,
  );

/** What one of the engine's features offers, or undefined where the menu lacks that feature. */
export function offerOf<Offer>(menu: AnyMenu, need: Need<Offer>) {
  const { members, tools } = internalsOf(menu);
  return members.some(({ id }) => id === need.id) ? tools.use(need) : undefined;
}

/** By page, all that the game has put there. */
export function gameOwnedContent(menu: AnyMenu) {
  const { registry, entries, plan } = internalsOf(menu);
  const byPage = new Map<string, Content[]>();
  const add = (page: string, content: Content, owner: string | undefined) =>
    isGameOwner(plan, owner) && byPage.set(page, [...(byPage.get(page) ?? []), content]);
  for (const [id, { page }] of registry.records)
    add(id, page.elements, entries.ownerOf(page.elements));
  for (const { entry, owner } of entries.all)
    add(entry.page === OVERLAY ? MAIN : entry.page, entry.elements, owner);
  return byPage;
}

/** The menu's save format. Undefined if it has no saves, or fetches its format on first use. */
export function formatIn<Save>(menu: Menu) {
  const repository = offerOf(menu, SAVES);
  return repository && 'write' in repository.source
    ? (repository.source as SaveFormat<Save>)
    : undefined;
}

/**
 * Does some work once for each look of the menu. A page that comes out the same keeps its view, and
 * the search passes through the same pages again and again.
 */
export function oncePerLook<Result>(work: (menu: Menu) => Result) {
  const done = new WeakMap<object, { look: unknown[]; result: Result }>();
  return (menu: Menu): Result => {
    const { page, layers, screens, hidden, ready, language, stack } = menu.getView();
    const look = [layers, screens, hidden, ready, language, stack.length > 1];
    const last = done.get(page);
    if (last && isSame(last.look, look)) return last.result;
    const result = work(menu);
    done.set(page, { look, result });
    return result;
  };
}

/** The same for one element, whose view stays the same object while its neighbours change. */
export function oncePerElement<Result>(work: (element: ResolvedElement, menu: Menu) => Result) {
  const done = new WeakMap<ElementView, Result>();
  return (element: ResolvedElement, menu: Menu): Result => {
    const result = done.get(element.view) ?? work(element, menu);
    done.set(element.view, result);
    return result;
  };
}
