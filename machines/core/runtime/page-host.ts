import type { AnyActorRef, AnyEventObject } from 'xstate';
import { earlyChecks } from '../checks/early.ts';
import { createGuard } from '../guard.ts';
import { elementAt, runCallbacks } from '../pages/callbacks.ts';
import type { Page } from '../pages/element.types.ts';
import { expand, noEdits } from '../pages/expand.ts';
import { bookmark } from '../pages/focus-grid.ts';
import { createPages } from '../pages/handles.ts';
import type { PagesContext, PagesNotice } from '../pages/pages.types.ts';
import { createRegistry } from '../pages/registry.ts';
import { createPageModel, layerKey, type Surface } from '../pages/surface.ts';
import { isField } from '../pages/values.ts';
import type { MenuState } from '../vocabulary.ts';
import type { Entries } from './entries.ts';
import type { Publisher } from './publisher.ts';

interface Dependencies {
  publisher: Publisher;
  entries: Entries;
  /** Returns the actor of the pages machine. */
  getActor(): AnyActorRef | undefined;
  getState(): MenuState;
  /** Sends an event without passing it through the taps. */
  dispatch(event: AnyEventObject): void;
  blame(feature: string | undefined, error: unknown): void;
}

/** Joins the page model to one menu's actors. */
export function createPageHost({
  publisher,
  entries,
  getActor,
  getState,
  dispatch,
  blame,
}: Dependencies) {
  const report = (error: unknown, { elements }: Page, element?: object) =>
    blame((element && entries.ownerOf(element)) ?? entries.ownerOf(elements), error);

  const registry = createRegistry(entries.on, report);
  const model = createPageModel(registry, getState);
  const getContext = (): PagesContext => getActor()?.getSnapshot().context;
  const resolve = (page: string) => model.resolve(getContext(), page);
  const surface = () => model.surface(getContext());

  /**
   * Checks a page's fixed elements at once. A content function is not run until the page is needed.
   */
  function check(page: Page) {
    if (typeof page.elements === 'function') return;
    earlyChecks?.checkContent(page);
    expand(page.id, page.elements, noEdits, getState());
  }

  let settled: { surface: Surface; context: PagesContext } | undefined;
  function isCached(id: string) {
    const { page, edits } = registry.get(id);
    return page.cached === true && edits === noEdits && entries.areCachedOn(id);
  }
  const callbackTools = { registry, model, getContext, send: dispatch, isCached };

  function answer(notice: PagesNotice) {
    if (!('page' in notice && registry.has(notice.page))) return;
    const { page } = registry.get(notice.page);
    const element = 'id' in notice ? elementAt(notice, callbackTools) : undefined;
    const guard = createGuard((error) => report(error, page, element));
    const result: unknown = guard(runCallbacks)(notice, element, callbackTools);
    // Only now is it known what an asynchronous callback has done.
    if (result instanceof Promise)
      void result.then(() => publisher.batch(() => registry.refresh(page.id)));
  }

  return {
    registry,
    model,
    resolve,
    surface,
    getContext,
    isOnField: () =>
      isField(
        surface().find(getContext().picker?.id ?? '')?.view ?? model.focused(getContext())?.view,
      ),
    /** Whether the stack has a page that Back cannot leave. Pause cannot leave it either. */
    hasLockedPage: () =>
      getContext().stack.some((id) => registry.records.get(id)?.page.back === false),
    check,
    report,
    pages: createPages({ registry, resolve, check, dispatch, batch: publisher.batch }),
    /** Runs the callbacks that a notice of the pages machine calls for. */
    answer,
    /**
     * Tells the pages machine when its surface has changed. After a page change the machine knows
     * already.
     */
    settle() {
      // Nobody has seen the focus yet, so it is free to go to a control that is still coming.
      if (!getState().ready) return;
      const [context, now, last] = [getContext(), surface(), settled];
      if (last && last.surface !== now && last.context.stack === context.stack) {
        // Where nobody has moved the focus, it stays on the control that the player saw it on, even if
        // a new control has come before that one.
        const { grid, layers, firstStop } = last.surface;
        const key = layerKey(context, layers.at(-1));
        const isDefault =
          firstStop && !context.focus[key] && key === layerKey(context, now.layers.at(-1));
        getActor()?.send({
          type: 'page.reflow',
          shown: isDefault ? { [key]: bookmark(grid, firstStop, true) } : undefined,
        });
      }
      settled = { surface: getContext() === context ? now : surface(), context };
    },
  };
}

export type PageHost = ReturnType<typeof createPageHost>;
