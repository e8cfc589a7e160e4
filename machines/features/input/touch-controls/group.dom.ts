import type { Controls } from '../../../core/input/controls.ts';
import type { Vector } from '../../../core/input/game-input.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { ElementView } from '../../../core/pages/element.types.ts';
import { drawGroup, groupIn } from './draw.dom.ts';
import { withinRim } from './fingers.ts';
import { followFingers, type Grip } from './follow.dom.ts';
import type { StickId } from './touch.types.ts';

type Drawn = ReturnType<typeof drawGroup>[number];

/** A stick is at full tilt this far from its middle, as a share of its width. */
const REACH = 0.35;

function offsetFrom(node: HTMLElement, { clientX, clientY }: PointerEvent): Vector {
  const { x, y, width, height } = node.getBoundingClientRect();
  return { x: (clientX - x) / width - 0.5, y: (clientY - y) / height - 0.5 };
}

function stickGrip(node: HTMLElement, id: StickId, buttons: Drawn[], controls: Controls): Grip {
  function push(to: Vector) {
    controls.touchStick(id, to);
    const { x, y } = withinRim({ x: to.x, y: buttons.length > 2 ? to.y : 0 });
    node.style.setProperty('--_push', `${x * 50}% ${y * 50}%`);
    node.toggleAttribute('data-held', x !== 0 || y !== 0);
    for (const { action, button } of buttons)
      button.toggleAttribute(
        'data-held',
        node.hasAttribute('data-held') && controls.isDown(action),
      );
  }
  return {
    hold(event) {
      const { x, y } = offsetFrom(node, event);
      push({ x: x / REACH, y: y / REACH });
    },
    letGo: () => push({ x: 0, y: 0 }),
  };
}

function buttonGrip({ action, button }: Drawn, controls: Controls): Grip {
  function set(isDown: boolean) {
    if (button.hasAttribute('data-held') !== isDown)
      controls.touchButton(action, button.toggleAttribute('data-held'));
  }
  return { hold: () => set(true), letGo: () => set(false) };
}

/** It acts as the finger lifts, so that the finger does not lie on the menu that opens. */
const pauseGrip = (button: HTMLElement, pause: () => void): Grip => ({
  hold: () => button.toggleAttribute('data-held', true),
  letGo(lift) {
    button.removeAttribute('data-held');
    const { x, y } = lift ? offsetFrom(button, lift) : { x: 1, y: 1 };
    if (Math.hypot(x, y) < 1) pause();
  },
});

/** Draws a group of touch controls, and feeds the menu with what fingers do on it. */
export function touchGroup(node: HTMLElement, element: ElementView, { controls }: BasicMenu) {
  const watching = new AbortController();
  const { signal } = watching;
  const { id } = groupIn(element);
  const buttons = drawGroup(node, element);

  for (const drawn of buttons) {
    function tap() {
      controls.touchButton(drawn.action, true);
      controls.touchButton(drawn.action, false);
    }
    // A finger makes no click here, so a click is a screen reader's.
    drawn.button.addEventListener('click', tap, { signal });
    if (id === 'pause') followFingers(drawn.button, pauseGrip(drawn.button, tap), signal);
    if (id === 'buttons') followFingers(drawn.button, buttonGrip(drawn, controls), signal);
  }
  if (id !== 'pause' && id !== 'buttons')
    followFingers(node, stickGrip(node, id, buttons, controls), signal);
  return () => watching.abort();
}
