import type { Menu } from '../machines/core/menu.types.ts';
import { idAt } from './focus-mirror.ts';

/**
 * Not every browser counts a second tap in `detail`, so taps are also compared by time and place.
 */
const RAPID_MS = 600;
const NEAR_PIXELS = 32;

/** Tells the menu which pointer is in use, and makes a double click act on one page only. */
export function createPointerListeners(menu: Menu) {
  let first: { front?: string; id?: string; anywhere?: Element | null } = {};
  let last = { x: 0, y: 0, timeStamp: -Infinity };

  function front() {
    const { stack, layers } = menu.getView();
    return `${stack} ${layers.length}`;
  }

  /** Players mash a page that waits for any press, and the button that begins a load. */
  const isMashing = ({ x, y, timeStamp, detail }: MouseEvent) =>
    detail > 0 &&
    (first.anywhere || menu.getView().loading?.error === null) &&
    timeStamp - last.timeStamp < RAPID_MS &&
    Math.hypot(x - last.x, y - last.y) < NEAR_PIXELS;

  /** The second click would land on whatever the first one put under the pointer. */
  const isStray = (event: MouseEvent) =>
    (event.detail > 1 || isMashing(event)) && front() !== first.front && idAt(event) !== first.id;

  return {
    onPointerDown({ pointerType }: PointerEvent) {
      const device = pointerType === 'touch' ? 'touch' : 'pointer';
      if (menu.getView().device !== device) menu.send({ type: 'input.device', device });
    },
    onMouseDownCapture(event: MouseEvent) {
      if (isStray(event)) event.preventDefault();
    },
    onClickCapture(event: MouseEvent) {
      const anywhere = (event.target as Element).closest('[data-variant=anywhere]');
      if (isStray(event)) event.stopPropagation();
      else first = { front: front(), id: idAt(event), anywhere };
      last = event;
    },
  };
}
