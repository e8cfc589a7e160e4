import type { Page } from '../../core/pages/element.types.ts';
import type { Installer } from './installer.ts';
import type { Flow, FlowHandle } from './mod.types.ts';
import { checked, modText } from './scope.ts';

/** A flow is one page, whose content is whichever of its views is showing. */
export function createFlow({ mod, menu, guard, adopt, refresh }: Installer, flow: Flow) {
  const id = `${mod.id}/${flow.id}`;
  const views = new Map(
    Object.entries(flow.views).map(([name, content]) => [name, adopt(content, name)]),
  );
  const [first = ''] = views.keys();
  let current = first;
  let isFirstTime = true;

  const handle: FlowHandle = {
    get view() {
      return current;
    },
    show(view) {
      if (!views.has(view))
        throw new Error(
          `The flow "${flow.id}" has no view "${view}". It has: ${[...views.keys()].join(', ')}.`,
        );
      current = view;
      refresh();
    },
    present() {
      handle.show(first);
      menu.send({ type: 'page.show', page: id });
    },
    dismiss() {
      const { stack } = menu.getView();
      for (const _ of stack.includes(id) ? stack.slice(stack.lastIndexOf(id)) : [])
        menu.send({ type: 'page.back' });
    },
  };

  const page: Page = {
    id,
    title: (state) => modText(mod, flow.title, state),
    elements: checked(mod, guard, (state) => views.get(current)?.(state) ?? []),
    back: flow.onBack && guard(() => flow.onBack?.(handle)),
    onShow: guard(() => {
      const wasFirstTime = isFirstTime;
      isFirstTime = false;
      return flow.onActivate?.(wasFirstTime);
    }),
    onHide: guard(() => flow.onDeactivate?.()),
  };
  return { page, handle };
}
