// A change on one page can affect another. The search follows the change only to the pages that it
// may affect.
import type { AnyElement, Content } from '../../../machines/core/pages/element.types.ts';
import { idOf } from '../../../machines/core/pages/expand.ts';
import { MAIN } from '../../../machines/core/pages/page-ids.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned } from '../../../machines/core/tooling/owners.ts';
import type { MenuState } from '../../../machines/core/vocabulary.ts';
import { allOnTop, callbacksOf, gameOwnedContent, literalsIn } from '../elements.ts';
import type { Run } from '../run.ts';
import type { ScriptedMenu } from '../scripted-menu.ts';
import { noting } from './readers.ts';
import { textOf, type Variety } from './variety.ts';

/** A change that has happened, and the pages that it may affect. */
export interface Cargo {
  name: string;
  from: string;
  /** Undefined means every page with a callback that can open a page not yet reached. */
  targets: readonly string[] | undefined;
  /** The settings that a target page reads. The page may need more than one of them changed. */
  reads?: readonly string[];
}

const childrenOf = (content: Content, state: MenuState) =>
  (typeof content === 'function' ? content(state) : content).flatMap((child) =>
    child ? (child as AnyElement) : [],
  );

/**
 * Lists the parts of a page that can change. Empty for a fixed page that depends on nothing outside
 * itself.
 */
function outlineOf(content: Content, state: MenuState, settings: MenuState['settings']): unknown[] {
  const elements = childrenOf(content, state);
  const isCondition = (element: AnyElement) =>
    elements.some(
      ({ visibleWhen: when }) => typeof when === 'function' || (when && when.id === idOf(element)),
    );
  return elements.flatMap((element) => {
    const { name, description, disabled, hidden, open, options, visibleWhen, setting } = element;
    return [
      ...(typeof content === 'function'
        ? [[idOf(element), name, description, disabled, hidden, open, options]]
        : []),
      ...(element.load ? [element.load()] : []),
      ...(typeof visibleWhen === 'function' && visibleWhen.length === 0 ? [visibleWhen({})] : []),
      ...(setting && isCondition(element) ? [settings?.[setting]] : []),
      ...(element.elements ? outlineOf(element.elements, state, settings) : []),
    ];
  });
}

/**
 * Outlines a page as it would be now, with the settings that its functions read. Empty for a page
 * that cannot change.
 */
function peek(contents: readonly Content[], now: MenuState, read = new Set<string>()): string {
  const { settings = {} as MenuState['settings'] } = now;
  const state = { ...now, settings: noting(settings, read) };
  try {
    const outline = contents.flatMap((content) =>
      typeof content === 'function'
        ? [outlineOf(content, state, settings)]
        : outlineOf(content, state, settings),
    );
    return outline.length > 0 ? textOf([outline, [...read].map((key) => settings[key])]) : '';
  } catch {
    // The page may need its params or a scene. If this is a real fault, visiting the page will
    // report it.
    return textOf(['throws', [...read].map((key) => settings[key])]);
  }
}

export function createInfluence(variety: Variety) {
  /** For each page, the pages that the first path to it passed through. */
  const ways = new Map<string, ReadonlySet<string>>();
  /** For each page that a callback names, the pages that have such a callback. */
  const gates = new Map<string, Set<string>>();
  /** By setting, a page on which it has been changed. */
  const setters = new Map<string, string>();
  const outlines = new Set<string>();
  const fixedPages = new Set<string>();
  const readSettings = new Set<string>();

  function changedPages(script: ScriptedMenu) {
    const state = internalsOf(script.menu).getState();
    return [...gameOwnedContent(script.menu)].flatMap(([page, contents]) => {
      const read = new Set<string>();
      const outline = fixedPages.has(page) ? '' : peek(contents, state, read);
      if (!outline) fixedPages.add(page);
      for (const key of read) readSettings.add(key);
      const name = outline && variety.name(`what "${page}" can show`, outline);
      return name && !outlines.has(name) && outlines.add(name)
        ? { name, targets: [page], reads: [...read] }
        : [];
    });
  }

  function noteGates({ menu }: ScriptedMenu, page: string) {
    const own = allOnTop(menu).filter((each) => isGameOwned(menu, each));
    for (const named of literalsIn(own.flatMap(({ element }) => callbacksOf(element))).map(String))
      if (internalsOf(menu).registry.has(named))
        gates.set(named, (gates.get(named) ?? new Set()).add(page));
  }

  const lockedGates = () =>
    [...gates].flatMap(([named, pages]) => (ways.has(named) ? [] : [...pages]));

  const endsOf = ({ targets = lockedGates(), reads = [] }: Cargo) => [
    ...targets,
    ...reads.flatMap((key) => setters.get(key) ?? []),
  ];

  return {
    /** The settings that the game's pages have been seen to read. */
    readSettings,
    /**
     * The cargo for starting in another world, where any page that can change may look different.
     */
    ofWorld(script: ScriptedMenu, world: string): Cargo {
      const state = internalsOf(script.menu).getState();
      const changing = [...gameOwnedContent(script.menu)].flatMap(([page, contents]) =>
        peek(contents, state) ? page : [],
      );
      return { name: world, from: MAIN, targets: [MAIN, ...changing] };
    },
    /**
     * The changes that the last step made. `callback` names the game's callback that ran, if any.
     * `way` has the pages that its path passes through.
     */
    after<Save>(
      { script, history }: Run<Save>,
      way: readonly string[],
      callback?: string,
    ): Cargo[] {
      const before = history.at(-2)?.view;
      const now = script.menu.getView();
      const from = before?.page.id ?? MAIN;
      if (now.ready && !ways.has(now.page.id)) {
        ways.set(now.page.id, new Set([...way, now.page.id]));
        noteGates(script, now.page.id);
      }
      if (!now.ready || (before?.ready && !callback && before.settings === now.settings)) return [];
      const changed = changedPages(script).map((change) => ({ ...change, from }));
      if (!before?.ready) return [];
      for (const [key, value] of Object.entries(now.settings ?? {}))
        if (value !== before.settings[key]) setters.set(key, from);
      return callback ? [...changed, { name: callback, from, targets: undefined }] : changed;
    },
    /** Whether a change may show on a page, or may need a setting that is changed there. */
    endsAt: (cargo: Cargo, page: string) => endsOf(cargo).includes(page),
    /** Whether a page is on the way from where something happened to where it may show. */
    isOnWay(cargo: Cargo, page: string) {
      const { from } = cargo;
      const targets = endsOf(cargo);
      const isElsewhere = targets.some((target) => target !== from);
      return (
        targets.includes(page) ||
        (isElsewhere && [from, ...targets].some((end) => ways.get(end)?.has(page)))
      );
    },
  };
}

export type Influence = ReturnType<typeof createInfluence>;
