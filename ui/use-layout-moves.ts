import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Menu } from '../machines/core/menu.types.ts';
import type { IntentEvent } from '../machines/core/pages/element.events.ts';
import { scrollOf } from '../machines/core/pages/scrolling.ts';
import { boxWithUnread, controlsIn, coveredOf, distanceTo, scrollersOf } from './reading.ts';

/** How far each kind of move scrolls, as a fraction of the box's height. */
const REACHES = { step: 0.25, page: 0.85, end: 1e4 };

const boxOf = (node: Element) => node.getBoundingClientRect();

/** The nearest button in a column to the left (`sign` -1) or right (1). */
function buttonBeside(from: Element, sign: number) {
  const { x, y, width } = boxOf(from);
  const distance = (node: Element) => Math.abs(boxOf(node).y - y);
  return [
    ...(from.parentElement?.querySelectorAll<HTMLElement>(':scope > .mm-button:enabled') ?? []),
  ]
    .filter((node) => (boxOf(node).x - x) * sign > width / 2)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** The farthest control in the direction of `sign` that fits in sight together with `from`. */
function controlAPageFrom(from: Element, sign: number) {
  const [box] = scrollersOf(from, sign);
  if (!box) return undefined;
  const { x, y, height } = boxOf(from);
  return controlsIn(box)
    .map((node) => ({
      node,
      along: (boxOf(node).y - y) * sign,
      across: Math.abs(boxOf(node).x - x),
    }))
    .filter(({ along }) => along > height / 2 && along <= box.clientHeight - height)
    .sort((a, b) => b.along - a.along || a.across - b.across)[0]?.node;
}

/**
 * Scrolls if there is unread text in the way. Returns the control to focus, or undefined to keep
 * the chart's choice.
 */
function amendMove(front: Element, intent: IntentEvent['intent'], chosen: string | null) {
  const [from, scroll] = [front.querySelector<HTMLElement>('[data-focused]'), scrollOf(intent)];
  if (intent === 'left' || intent === 'right')
    return from?.matches('.mm-body > .mm-button')
      ? buttonBeside(from, intent === 'left' ? -1 : 1)
      : undefined;
  if (!scroll) return undefined;

  const { sign, reach } = scroll;
  const isStick = intent.startsWith('scroll');
  const box =
    boxWithUnread(front, from, sign) ?? (isStick ? scrollersOf(from, sign)[0] : undefined);
  if (!box) return from && reach === 'page' ? controlAPageFrom(from, sign) : undefined;

  const to = controlsIn(box).find((node) => node !== from && node.dataset.mmId === chosen);
  const isAhead = to && from && (boxOf(to).y - boxOf(from).y) * sign > 0;
  if (isAhead && distanceTo(to, box, sign) < box.clientHeight / 2) return undefined;
  box.scrollTop += sign * (box.clientHeight - coveredOf(box)) * REACHES[reach];
  return from;
}

/**
 * The charts know no sizes, so the view corrects focus moves for columns and for text that is out
 * of sight.
 */
export function useLayoutMoves(menu: Menu, root: RefObject<Element | null>) {
  useLayoutEffect(
    () =>
      menu.on('input.intent', ({ intent }) => {
        const { focus, moving } = menu.getView();
        const front = [...(root.current?.querySelectorAll('.mm-stage, .mm-dialog') ?? [])].at(-1);
        const id = front && !moving && amendMove(front, intent, focus)?.dataset.mmId;
        if (id && id !== focus) menu.send({ type: 'element.focus', id });
      }),
    [menu],
  );
}
