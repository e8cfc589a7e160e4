import type { Element } from '../../../core/pages/element.types.ts';
import type { Builder, Installer } from './installer.ts';
import type { Flow, FlowHandle } from './mod.types.ts';
import { ownPage } from './own-page.ts';

/** The main view gets half of the room, or a line of its own where there is too little. */
const PANES = { left: '1 1 8em', main: '2 1 16em', right: '1 1 8em' };
type Pane = keyof typeof PANES;

/** A flow is one page, whose content is whichever of its views are showing. */
export function createFlow(installer: Installer, flow: Flow) {
  const { menu, names, adopt, refresh } = installer;
  const id = names.claimPage(flow.id, 'flows');
  if (flow.title === undefined) throw new TypeError(`The flow "${flow.id}" needs a title.`);
  const views = new Map(
    Object.entries(flow.views ?? {}).map(([name, content]) => [name, adopt(content, name)]),
  );
  const [first = ''] = views.keys();
  const shown: Partial<Record<Pane, string>> = {};
  let isFirstTime = true;

  function place(pane: Pane, view: string | undefined) {
    if (view !== undefined && !views.has(view))
      throw new Error(
        `The flow "${flow.id}" has no view "${view}". It has: ${[...views.keys()].join(', ')}.`,
      );
    // A view is in one place at a time.
    for (const side of ['left', 'main', 'right'] as const)
      if (shown[side] === view) delete shown[side];
    shown[pane] = view;
    refresh();
  }

  function reset() {
    place('main', first || undefined);
    place('left', flow.left);
    place('right', flow.right);
  }

  const handle: FlowHandle = {
    get view() {
      return shown.main ?? '';
    },
    show: (view) => place('main', view),
    showLeft: (view) => place('left', view),
    showRight: (view) => place('right', view),
    present() {
      menu.batch(reset);
      menu.send({ type: 'page.show', page: id });
    },
    dismiss() {
      const { stack } = menu.getView();
      for (const _ of stack.includes(id) ? stack.slice(stack.lastIndexOf(id)) : [])
        menu.send({ type: 'page.back' });
    },
  };

  const build: Builder = (state) => {
    const contentOf = (pane: Pane) => views.get(shown[pane] ?? '')?.(state) ?? [];
    if (!shown.left && !shown.right) return contentOf('main');
    const panes = (['left', 'main', 'right'] as const).flatMap((pane): Element[] =>
      shown[pane]
        ? [
            {
              type: 'group',
              id: `${id} ${pane}`,
              variant: 'card',
              style: { flex: PANES[pane] },
              elements: contentOf(pane),
            },
          ]
        : [],
    );
    return [{ type: 'row', id: `${id} panes`, variant: 'wide', elements: panes }];
  };

  reset();
  const page = ownPage(
    installer,
    id,
    {
      id: flow.id,
      title: flow.title,
      back: flow.onBack && (() => flow.onBack?.(handle)),
      onShow() {
        const wasFirstTime = isFirstTime;
        isFirstTime = false;
        return flow.onActivate?.(wasFirstTime);
      },
      onHide: () => flow.onDeactivate?.(),
    },
    build,
  );
  return { page, handle };
}
