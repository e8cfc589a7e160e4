import type { AnyEventObject } from 'xstate';
import type { AnyElement, PageTools, Send } from './element.types.ts';
import type { Address, PagesContext, PagesNotice } from './pages.types.ts';
import type { Registry } from './registry.ts';
import type { PageModel } from './surface.ts';

interface Dependencies {
  registry: Registry;
  model: PageModel;
  getContext(): PagesContext;
  send(event: AnyEventObject): void;
  isCached(page: string): boolean;
}

/** The element that a notice is about. A picker's keys exist only on the surface. */
export function elementAt({ page, id }: Address, { model, getContext }: Dependencies) {
  const onSurface = model.surface(getContext()).find(id);
  const found =
    onSurface?.page === page ? onSurface : model.resolve(getContext(), page).elements.get(id);
  return found?.element;
}

/**
 * Runs the callbacks that a notice of the pages machine calls for. They run after the
 * machine has settled, so they see its new values and cannot break it by throwing.
 */
export function runCallbacks(
  notice: Extract<PagesNotice, { page: string }>,
  element: AnyElement | undefined,
  { registry, model, getContext, send, isCached }: Dependencies,
) {
  const { page } = notice;
  const definition = registry.get(page).page;
  const resolved = () => model.resolve(getContext(), page);
  const tools = (): PageTools => ({
    page,
    params: getContext().lastParams[page] ?? {},
    values: resolved().values,
    send,
  });
  /**
   * Sends the events after the callback has run, and passes on its result in case that is a
   * promise.
   */
  function thenSend(result: unknown, events: Send = []) {
    for (const event of [events].flat()) send(event);
    return result;
  }

  if (!('id' in notice)) {
    if (notice.type === 'page.left')
      return definition.onHide?.({ ...tools(), params: notice.params ?? {} });
    if (notice.type === 'page.intercepted' && definition.back) return definition.back(tools());
    // Game data that the page's functions read may have changed while the page was out of sight.
    if (!isCached(page)) registry.refresh(page);
    if (notice.type !== 'page.entered' || !definition.onShow) return;
    const shownWith = tools();
    // The page is rebuilt when it is next used, so it sees whatever `onShow` changes.
    registry.refresh(page);
    return definition.onShow(shownWith);
  }

  if (!element) return;
  switch (notice.type) {
    case 'element.pressed':
      return thenSend(element.onPress?.(tools()), element.send);
    case 'element.submitted':
      return element.onSubmit?.(tools());
    case 'element.changed':
      return element.onChange?.(notice.value, tools());
    case 'element.moved':
      return element.onMove?.(notice.dx, notice.dy, tools());
    case 'modal.dismissed':
      return thenSend(element.onDismiss?.(tools()), element.dismiss);
    case 'element.stored':
      if (element.setting)
        send({ type: 'settings.change', key: element.setting, value: notice.value });
      // Other elements may load what this one stores.
      registry.refresh(page);
      return element.store?.(notice.value);
  }
}
