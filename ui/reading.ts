// Finds text that is out of sight. Only the view knows what fits.
export const CONTROL = '[data-mm-id]:not(:disabled)';
const READABLE = '.mm-text, .mm-cells, .mm-image, .mm-panel, .mm-stretch:empty, [data-mm-id]';
/** These nodes scroll into sight with a control beside them, or scroll by themselves. */
const SEEN_OTHERWISE = `.mm-roll *, .mm-item:has(${CONTROL}) *, .mm-row:has(${CONTROL}) *`;

export const controlsIn = (box: Element) => [...box.querySelectorAll<HTMLElement>(CONTROL)];

function canScroll(node: Element, sign: number) {
  const { scrollTop, scrollHeight, clientHeight } = node;
  const room = sign > 0 ? scrollHeight - clientHeight - scrollTop : scrollTop;
  return room > 1 && /auto|scroll/.test(getComputedStyle(node).overflowY);
}

/** The node and its ancestors that can scroll in the direction of `sign`, innermost first. */
export function scrollersOf(node: Element | null, sign: number): Element[] {
  if (!node || node.matches('.mm-frame')) return [];
  return [...(canScroll(node, sign) ? [node] : []), ...scrollersOf(node.parentElement, sign)];
}

/** The height at the bottom of a dialog that its sticky buttons cover. */
export const coveredOf = (box: Element) =>
  Number.parseFloat(getComputedStyle(box).scrollPaddingBottom) || 0;

/** How far a box must scroll in the direction of `sign` to show the far edge of a node. */
export function distanceTo(node: Element, box: Element, sign: number) {
  const [inner, outer] = [node.getBoundingClientRect(), box.getBoundingClientRect()];
  if (sign < 0) return outer.top - inner.top;
  return inner.bottom - outer.bottom + coveredOf(box);
}

/**
 * Scrolls the menu's own boxes until a node is in sight. `scrollIntoView` would scroll the page
 * around the game too.
 */
export function reveal(node: Element) {
  for (const sign of [1, -1]) {
    for (const box of scrollersOf(node, sign)) {
      // The game may have scaled its container.
      const scale = box.getBoundingClientRect().height / box.clientHeight;
      box.scrollTop += (sign * Math.max(0, distanceTo(node, box, sign))) / scale;
    }
  }
}

/** The text and pictures between the controls before and after the focused one. */
function textAround(front: Element, focused: Element | null) {
  const nodes = [...front.querySelectorAll(READABLE)];
  const [row, here] = [
    focused?.closest('.mm-row') ?? focused,
    focused ? nodes.indexOf(focused) : -1,
  ];
  const isStop = (node: Element) => node.matches(CONTROL) && !row?.contains(node);
  const start = nodes.findLastIndex((node, index) => index < here && isStop(node)) + 1;
  const end = nodes.findIndex((node, index) => index > here && isStop(node));
  return nodes
    .slice(start, end < 0 ? undefined : end)
    .filter((node) => !node.matches(`${CONTROL}, ${SEEN_OTHERWISE}`));
}

/**
 * The box that must scroll in the direction of `sign` to show more of the text around the focus.
 */
export function boxWithUnread(front: Element, focused: Element | null, sign: number) {
  const nodes = textAround(front, focused);
  for (const node of sign > 0 ? nodes : nodes.reverse()) {
    const box = scrollersOf(node, sign).find(
      (each) => each === node || distanceTo(node, each, sign) > 1,
    );
    if (box) return box;
  }
  return undefined;
}
