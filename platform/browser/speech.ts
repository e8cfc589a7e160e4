import { announcement } from '../../machines/announcement.ts';
import type { AnyMenu } from '../../machines/core/menu.types.ts';
import type { ElementView } from '../../machines/core/pages/element.types.ts';
import { linesOf } from '../../machines/core/pages/lines.ts';
import { LIVE_ROLES } from '../../machines/core/pages/speech.ts';
import { isControl, isField } from '../../machines/core/pages/values.ts';
import type { AnyView } from '../../machines/core/view.types.ts';
import { type Attributes, ariaOf, contentOf } from './aria.ts';

const VISUALLY_HIDDEN =
  'position: fixed; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap';
/** A long list gets nodes only for this many lines around the focus. */
const MOST_LINES = 100;

/** Writes only what has changed, since a screen reader may speak each change. */
function update(node: Element, attributes: Attributes, text?: string) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) node.removeAttribute(name);
    else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
  }
  const property = node.matches('input') ? 'value' : 'textContent';
  if (text !== undefined && Reflect.get(node, property) !== text) Reflect.set(node, property, text);
}

/**
 * Lets a screen reader speak a menu that is drawn in a canvas, through elements that cannot be seen.
 * Returns a way to stop.
 *
 * @example
 * speak(menu);
 */
export function speak(menu: AnyMenu, container: Element = document.body): () => void {
  const append = (parent: Element) =>
    parent.appendChild(container.ownerDocument.createElement('div'));
  const root = append(container);
  const announcer = append(root);
  let front = { key: '', node: append(root), nodes: new Map<string, HTMLElement>() };
  let request = 0;
  root.style.cssText = VISUALLY_HIDDEN;
  update(announcer, { 'aria-live': 'polite' });

  /** A field gets a real `<input>`, so that a screen reader can review and edit its text. */
  function create(element: ElementView) {
    const [{ id }, node] = [
      element,
      container.ownerDocument.createElement(isField(element) ? 'input' : 'div'),
    ];
    node.oninput = () =>
      'value' in node && menu.send({ type: 'element.edit', id, text: node.value });
    node.onclick = () => menu.send({ type: 'element.press', id });
    node.onfocus = () => id !== menu.getView().focus && menu.send({ type: 'element.focus', id });
    return node;
  }

  /** A new page or dialog gets new nodes, so that its focus is spoken even where the id is the same. */
  function drawFront({ stack, page, layers }: AnyView) {
    const modal = layers.at(-1);
    const key = [stack.length, page.id, modal?.id].join();
    if (key !== front.key) {
      front.node.remove();
      front = { key, node: append(root), nodes: new Map() };
    }
    update(front.node, {
      role: modal && 'dialog',
      'aria-modal': modal && true,
      'aria-label': modal && (modal.label || modal.id),
      'aria-description': modal?.children?.find(({ variant }) => variant === 'message')?.label,
    });
  }

  function drawElements(elements: readonly ElementView[]) {
    const before = front.nodes;
    front.nodes = new Map(
      elements.map((element) => [element.id, before.get(element.id) ?? create(element)]),
    );
    for (const [id, node] of before) if (!front.nodes.has(id)) node.remove();
    elements.forEach((element, index) => {
      const [node, here] = [front.nodes.get(element.id), front.node.children[index]];
      if (!node) return;
      const [id, aria] = [isControl(element) ? element.id : undefined, ariaOf(element)];
      // A screen reader speaks only changes to a live region that already exists. So a new region
      // stays empty for one frame.
      const isNewLiveRegion = !before.has(element.id) && (element.variant ?? '') in LIVE_ROLES;
      if (isNewLiveRegion) request ||= requestAnimationFrame(drawAgain);
      update(
        node,
        { ...aria, 'data-mm-id': id, tabindex: id && -1 },
        isNewLiveRegion ? '' : contentOf(element),
      );
      if (node !== here) front.node.insertBefore(node, here ?? null);
    });
  }

  function draw(view: AnyView) {
    const { ready, hidden, language, focus } = view;
    update(root, { lang: language.locale, dir: language.dir });
    update(announcer, {}, announcement(view));
    drawFront(view);
    // Toasts and other overlays are still spoken while the menu is hidden.
    const inFront = hidden ? { ...view, layers: [], page: { ...view.page, elements: [] } } : view;
    drawElements(ready ? linesOf(inFront, MOST_LINES).lines.flat() : []);
    const active = container.ownerDocument.activeElement;
    const isHostTyping =
      !root.contains(active) && active?.matches('input,textarea,select,[data-mm-ignore]');
    if (!hidden && !isHostTyping) front.nodes.get(focus ?? '')?.focus({ preventScroll: true });
  }

  function drawAgain() {
    request = 0;
    draw(menu.getView());
  }

  const unsubscribe = menu.subscribe(draw);
  draw(menu.getView());
  return () => {
    unsubscribe();
    cancelAnimationFrame(request);
    root.remove();
  };
}
