import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Menu } from '../machines/core/menu.types.ts';

type Listen = (type: string, listener: (notice: { intent: string }) => void) => () => void;

/** The button beside this one, in the next column that way. */
function buttonBeside(from: Element, direction: -1 | 1) {
  const { x, y, width } = from.getBoundingClientRect();
  const distance = (node: Element) => Math.abs(node.getBoundingClientRect().y - y);
  return [
    ...(from.parentElement?.querySelectorAll<HTMLElement>(':scope > .mm-button:enabled') ?? []),
  ]
    .filter((node) => (node.getBoundingClientRect().x - x) * direction > width / 2)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Only the view knows that a page's buttons lie in columns, so it answers left and right there. */
export function useColumnMoves(menu: Menu, root: RefObject<Element | null>) {
  useLayoutEffect(
    () =>
      (menu.on as Listen)('input.intent', ({ intent }) => {
        if (intent !== 'left' && intent !== 'right') return;
        const from = root.current?.querySelector('.mm-body > .mm-button[data-focused]');
        const id = from && buttonBeside(from, intent === 'left' ? -1 : 1)?.dataset.mmId;
        if (id) menu.send({ type: 'element.focus', id });
      }),
    [menu],
  );
}
