import type { MenuEvent } from '../vocabulary.ts';
import type { PageTools, Send } from './element.types.ts';
import type { PagesContext, PagesNotice } from './pages.types.ts';
import type { Registry } from './registry.ts';
import type { PageModel } from './surface.ts';

interface Dependencies {
  registry: Registry;
  model: PageModel;
  getContext(): PagesContext;
  send(event: MenuEvent): void;
}

/**
 * Runs the callbacks that a notice of the pages machine calls for. They run after the
 * machine has settled, so they see its new values and cannot break it by throwing.
 */
export function runCallbacks(
  notice: PagesNotice,
  { registry, model, getContext, send }: Dependencies,
) {
  if (!('page' in notice) || !registry.has(notice.page)) return;
  const { page } = notice;
  const definition = registry.get(page).page;
  const resolved = () => model.resolve(getContext(), page);
  const tools = (): PageTools => ({ page, values: resolved().values, send });
  /** Events go after the callback, whose result is passed on in case it is a promise. */
  function thenSend(result: unknown, events: Send = []) {
    for (const event of [events].flat()) send(event);
    return result;
  }

  if (!('id' in notice)) {
    if (notice.type === 'page.left') return definition.onHide?.(tools());
    if (notice.type === 'page.intercepted' && definition.back) return definition.back(tools());
    if (notice.type !== 'page.entered') return;
    registry.reload(page);
    return definition.onShow?.(tools());
  }

  const onSurface = model.surface(getContext()).find(notice.id);
  const element = (onSurface?.page === page ? onSurface : resolved().elements.get(notice.id))
    ?.element;
  if (!element) return;
  switch (notice.type) {
    case 'element.pressed':
      return thenSend(element.onPress?.(tools()), element.send);
    case 'element.submitted':
      return element.onSubmit?.(tools());
    case 'element.changed':
      return element.onChange?.(notice.value, tools());
    case 'element.moved':
      return element.onMove?.(notice.dx, notice.dy);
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
