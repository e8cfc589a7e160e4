import type { Menu } from '../machines/core/menu.types.ts';

/**
 * Not every browser counts a second tap in `detail`, so taps are also compared by time and place.
 */
const RAPID_MS = 600;
const NEAR_PIXELS = 32;

/** Tells the menu which pointer is in use, and makes a double click open a page only once. */
export function createPointerListeners(menu: Menu) {
  let depthAtFirstClick = 0;
  let last = { x: 0, y: 0, timeStamp: -Infinity };

  function depth() {
    const { stack, layers } = menu.getView();
    return stack.length + layers.length;
  }

  const isMashingALoad = ({ x, y, timeStamp, detail }: MouseEvent) =>
    detail > 0 &&
    menu.getView().loading?.error === null &&
    timeStamp - last.timeStamp < RAPID_MS &&
    Math.hypot(x - last.x, y - last.y) < NEAR_PIXELS;

  /** The second click would land on whatever the first one put under the pointer. */
  const isStray = (event: MouseEvent) =>
    (event.detail > 1 || isMashingALoad(event)) && depth() > depthAtFirstClick;

  return {
    onPointerDown({ pointerType }: PointerEvent) {
      const device = pointerType === 'touch' ? 'touch' : 'pointer';
      if (menu.getView().device !== device) menu.send({ type: 'input.device', device });
    },
    onMouseDownCapture(event: MouseEvent) {
      if (isStray(event)) event.preventDefault();
    },
    onClickCapture(event: MouseEvent) {
      if (isStray(event)) event.stopPropagation();
      else depthAtFirstClick = depth();
      last = event;
    },
  };
}
