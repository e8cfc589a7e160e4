import type { Menu } from '../machines/core/menu.types.ts';

/** Tells the menu which pointer is in use, and makes a double click open a page only once. */
export function createPointerListeners(menu: Menu) {
  let depthAtFirstClick = 0;

  function depth() {
    const { stack, layers } = menu.getView();
    return stack.length + layers.length;
  }

  /** The second click would land on whatever the first one put under the pointer. */
  const isStray = (event: MouseEvent) => event.detail > 1 && depth() > depthAtFirstClick;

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
    },
  };
}
