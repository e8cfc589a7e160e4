// Collects the facts that can be judged only after the whole menu has been searched.
import type { InspectionEvent } from 'xstate';
import type { AnyElement } from '../../../machines/core/pages/element.types.ts';
import type { ResolvedElement } from '../../../machines/core/pages/resolve.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { isGameOwned } from '../../../machines/core/tooling/owners.ts';
import { allOnTop, eventsSentBy, flatten, inFront, oncePerLook } from '../elements.ts';
import type { Run } from '../run.ts';
import type { Path, Step } from '../steps.ts';

/** What the search has seen of one of the game's elements. */
export interface Account {
  page: string;
  id: string;
  element: AnyElement;
  /** The path on which the element was first seen. */
  path: Path;
  wasShown: boolean;
  wasUsable: boolean;
  /** The path that first pressed or changed the element. */
  triedBy?: Path;
  /** Its value has changed, or a chart has taken one of its events. */
  hadEffect: boolean;
}

/** Keeps an account of each of the game's elements, and of what else has happened anywhere. */
export function createLedger() {
  const accounts = new Map<string, Account>();
  /** By page, the id of every element that it has ever had. */
  const idsByPage = new Map<string, Set<string>>();
  const visited = new Set<string>();
  const known = new Set<string>();
  /** The names of the game's callbacks that have run. */
  const called = new Set<string>();
  const appliedOn = new Set<string>();
  /** The paths that end in a hidden menu with no scene behind it. */
  const blanks: { page: string; path: Path }[] = [];
  let hasScenes = false;
  let pageBefore = '';
  let lastPath: Path = [];
  let trying: { account: Account; before: ResolvedElement } | undefined;

  const keyOf = ({ page, view }: ResolvedElement) => `${page} ${view.id}`;

  function noteEffect<Save>({ script }: Run<Save>, path: Path) {
    if (!trying) return;
    const { account, before } = trying;
    const { surface, getContext } = internalsOf(script.menu);
    const isPicking = getContext().picker?.id === account.id;
    if (!isPicking) account.triedBy ??= path;
    if (before.view.value !== undefined)
      account.hadEffect ||= surface().find(account.id)?.view.value !== before.view.value;
    trying = undefined;
  }

  const noteElements = oncePerLook((menu) => {
    const view = menu.getView();
    const shown = new Set(flatten([...inFront(view), ...view.screens]));
    for (const each of allOnTop(menu)) {
      const {
        page,
        element,
        view: { id, disabled },
      } = each;
      idsByPage.set(page, (idsByPage.get(page) ?? new Set()).add(id));
      if (!isGameOwned(menu, each)) continue;
      const account = accounts.get(keyOf(each)) ?? {
        page,
        id,
        element,
        path: lastPath,
        wasShown: false,
        wasUsable: false,
        hadEffect: false,
      };
      account.wasShown ||= shown.has(each.view);
      account.wasUsable ||= !disabled;
      accounts.set(keyOf(each), account);
    }
  });

  return {
    accounts,
    idsByPage,
    visited,
    known,
    appliedOn,
    called,
    /** A hidden menu with no scene is a fault only in a game that loads scenes. */
    getBlanks: () => (hasScenes ? blanks : []),
    inspect(seen: InspectionEvent) {
      if (seen.type === '@xstate.event' && seen.event.type === 'page.apply')
        appliedOn.add(pageBefore);
    },
    before<Save>({ script: { menu } }: Run<Save>, step: Step) {
      const { surface, getContext, life } = internalsOf(menu);
      const before = 'id' in step ? surface().find(getContext().picker?.id ?? step.id) : undefined;
      const account = before && accounts.get(keyOf(before));
      trying = before && account && { account, before };
      if (before && account) account.hadEffect ||= eventsSentBy(before.element).some(life.bus.can);
      pageBefore = menu.getView().page.id;
    },
    after<Save>(run: Run<Save>, path: Path) {
      const { menu } = run.script;
      const view = menu.getView();
      noteEffect(run, path);
      for (const { name } of run.callbacks) called.add(name);
      if (!view.ready) return;
      if (!visited.has(view.page.id)) for (const id of menu.pages.ids()) known.add(id);
      visited.add(view.page.id);
      hasScenes ||= Boolean(view.scene);
      const isPlayersDoing =
        path.at(-1)?.do === 'press' && !path.some((step) => step.do === 'send');
      if (view.hidden && view.scene === null && isPlayersDoing)
        blanks.push({ page: view.page.id, path });

      lastPath = path;
      noteElements(menu);
    },
  };
}

export type Ledger = ReturnType<typeof createLedger>;
