import type { AnyActorRef, AnyEventObject } from 'xstate';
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
  /** The pages machine's. */
  getActor(): AnyActorRef | undefined;
  getState(): MenuState;
  /** Sends past the taps. */
  dispatch(event: AnyEventObject): void;
  /** Tells the listeners and the features, and then `answer`. */
  announce(notice: PagesNotice): void;
  blame(feature: string | undefined, error: unknown): void;
}

/** Joins the page model to one menu's actors. */
export function createPageHost({
  publisher,
  entries,
  getActor,
  getState,
  dispatch,
  announce,
  blame,
}: Dependencies) {
  const report = (error: unknown, { elements }: Page, element?: object) =>
    blame((element && entries.ownerOf(element)) ?? entries.ownerOf(elements), error);

  const registry = createRegistry(entries.on, report);
  const model = createPageModel(registry, getState);
  const getContext = (): PagesContext => getActor()?.getSnapshot().context;
  const resolve = (page: string) => model.resolve(getContext(), page);
  const surface = () => model.surface(getContext());

  /** A page's fixed elements are checked at once. A function waits until the page is needed. */
  function check({ id, elements }: Page) {
    if (typeof elements === 'function') return;
    if (!Array.isArray(elements)) throw new TypeError(`Page "${id}" needs a list of elements.`);
    expand(id, elements, noEdits, getState());
  }

  let settled: { surface: Surface; context: PagesContext } | undefined;
  const callbackTools = { registry, model, getContext, send: dispatch };

  function answer(notice: PagesNotice) {
    if (notice.type === 'page.changed') {
      if (notice.from === notice.to) return;
      announce({ type: 'page.left', page: notice.from });
      announce({ type: 'page.entered', page: notice.to });
    } else if ('page' in notice && registry.has(notice.page)) {
      const { page } = registry.get(notice.page);
      const element = 'id' in notice ? elementAt(notice, callbackTools) : undefined;
      createGuard((error) => report(error, page, element))(runCallbacks)(
        notice,
        element,
        callbackTools,
      );
    }
  }

  return {
    registry,
    model,
    resolve,
    surface,
    getContext,
    isOnField: () => isField(model.focused(getContext())?.view),
    check,
    pages: createPages({
      registry,
      resolve,
      register(page) {
        check(page);
        registry.add(page);
      },
      announcePages() {
        dispatch({ type: 'pages.set', pages: registry.ids() });
      },
      batch: publisher.batch,
    }),
    /** Runs the callbacks that a notice of the pages machine calls for. */
    answer,
    /** Tells the pages machine when its surface has changed under it. A page change does so itself. */
    settle() {
      // Nobody has seen the focus yet, so it is free to go to a control that is still coming.
      if (!getState().ready) return;
      const [context, now, last] = [getContext(), surface(), settled];
      if (last && last.surface !== now && last.context.stack === context.stack) {
        // A focus that nobody has moved is only a default. It must not follow a new first control.
        const { grid, layers, firstStop } = last.surface;
        const key = layerKey(context, layers.at(-1));
        const isDefault =
          firstStop && !context.focus[key] && key === layerKey(context, now.layers.at(-1));
        getActor()?.send({
          type: 'page.reflow',
          shown: isDefault ? { [key]: bookmark(grid, firstStop) } : undefined,
        });
      }
      settled = { surface: getContext() === context ? now : surface(), context };
    },
  };
}

export type PageHost = ReturnType<typeof createPageHost>;
