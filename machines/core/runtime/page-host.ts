import type { Flows } from '../../main-menu/flows.ts';
import type { RootEvent } from '../../main-menu/main-menu.setup.ts';
import { runCallbacks } from '../pages/callbacks.ts';
import { changesBetween } from '../pages/changes.ts';
import type { Page } from '../pages/element.types.ts';
import { expand, noEdits } from '../pages/expand.ts';
import { bookmark } from '../pages/focus-grid.ts';
import { createPages } from '../pages/handles.ts';
import type { PagesContext, PagesNotice } from '../pages/pages.types.ts';
import { createRegistry, type PageRecord } from '../pages/registry.ts';
import type { ResolvedPage } from '../pages/resolve.ts';
import { createPageModel, layerKey, memoryOf, type Surface } from '../pages/surface.ts';
import { isField } from '../pages/values.ts';
import type { MenuState } from '../view.types.ts';
import type { createPublisher } from './publisher.ts';

interface Dependencies {
  publisher: ReturnType<typeof createPublisher>;
  getFlows(): Flows;
  getState(): MenuState;
  /** Sends to the root, past the taps. */
  dispatch(event: RootEvent): void;
  reportError(error: unknown): void;
}

const CHANGE_TYPES = [
  'page.built',
  'page.reflowed',
  'element.updated',
  'element.visibility',
] as const;

/** Joins the page model to one menu's actors. */
export function createPageHost({
  publisher,
  getFlows,
  getState,
  dispatch,
  reportError,
}: Dependencies) {
  const registry = createRegistry(reportError);
  const model = createPageModel(registry, getState);
  const getContext = () => getFlows().pages.getSnapshot().context;
  const resolve = (page: string) => model.resolve(getContext(), page);
  const surface = () => model.surface(getContext());
  const commit = (record: PageRecord) =>
    registry.setChecked(record, memoryOf(getContext(), record.page.id), getState());

  /** A page's fixed elements are checked at once. A function waits until the page is needed. */
  function register(page: Page) {
    const { id, elements } = page;
    if (typeof elements !== 'function') {
      if (!Array.isArray(elements)) throw new TypeError(`Page "${id}" needs a list of elements.`);
      expand(id, elements, noEdits, getState());
    }
    registry.set({ page, edits: noEdits });
  }

  const announced = new Map<string, ResolvedPage>();
  let settled: { surface: Surface; context: PagesContext } | undefined;
  const callbackTools = { registry, model, getContext, send: dispatch };

  function hear(notice: PagesNotice) {
    if (notice.type !== 'page.changed') {
      publisher.announce(notice);
      publisher.attempt(() => runCallbacks(notice, callbackTools));
    } else if (notice.from !== notice.to) {
      hear({ type: 'page.left', page: notice.from });
      hear({ type: 'page.entered', page: notice.to });
    }
  }

  function announceChanges() {
    const isHeard = CHANGE_TYPES.some(publisher.isHeard);
    for (const [page, after] of registry.rebuilt) {
      if (isHeard) changesBetween(announced.get(page), after).forEach(publisher.announce);
      if (registry.has(page)) announced.set(page, after);
    }
    registry.rebuilt.clear();
  }

  return {
    registry,
    model,
    resolve,
    surface,
    isOnField: () => isField(model.focused(getContext())?.view),
    register,
    pages: createPages({
      registry,
      resolve,
      commit,
      register,
      setValue: (page, id, value) => dispatch({ type: 'value.set', page, id, value }),
      announcePages() {
        for (const page of announced.keys()) if (!registry.has(page)) announced.delete(page);
        dispatch({ type: 'pages.set', pages: registry.ids() });
      },
      batch: publisher.batch,
    }),
    hear,
    /** Tells the pages machine when its surface has changed under it. A page change does so itself. */
    settle() {
      const [context, now, last] = [getContext(), surface(), settled];
      if (last && last.surface !== now && last.context.stack === context.stack) {
        // A focus that nobody has moved is only a default. It must not follow a new first control.
        const { grid, layers, firstStop } = last.surface;
        const key = layerKey(context, layers.at(-1));
        const isDefault =
          firstStop && !context.focus[key] && key === layerKey(context, now.layers.at(-1));
        getFlows().pages.send({
          type: 'page.reflow',
          shown: isDefault ? { [key]: bookmark(grid, firstStop) } : undefined,
        });
      }
      settled = { surface: getContext() === context ? now : surface(), context };
      if (registry.rebuilt.size > 0) announceChanges();
    },
  };
}
