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

function distanceTo(button: HTMLElement, finger: PointerEvent) {
  const { x, y } = offsetFrom(button, finger);
  return Math.hypot(x, y);
}

/** The newest finger steers. */
const stickGrip =
  (node: HTMLElement, id: StickId, buttons: Drawn[], controls: Controls): Grip =>
  (fingers) => {
    const finger = fingers.at(-1);
    const offset = finger ? offsetFrom(node, finger) : { x: 0, y: 0 };
    const push = { x: offset.x / REACH, y: buttons.length > 2 ? offset.y / REACH : 0 };
    const { x, y } = withinRim(push);
    controls.touchStick(id, push);
    node.style.setProperty('--_push', `${x * 50}% ${y * 50}%`);
    node.toggleAttribute('data-held', finger !== undefined);
    for (const { action, button } of buttons)
      button.toggleAttribute('data-held', finger !== undefined && controls.isDown(action));
  };

/** Each finger holds the button that is nearest to it, so a thumb can slide from one to the next. */
const buttonsGrip =
  (buttons: Drawn[], controls: Controls): Grip =>
  (fingers) => {
    const held = fingers.map((finger) =>
      buttons.reduce((a, b) =>
        distanceTo(a.button, finger) <= distanceTo(b.button, finger) ? a : b,
      ),
    );
    for (const drawn of buttons) {
      if (drawn.button.hasAttribute('data-held') !== held.includes(drawn))
        controls.touchButton(drawn.action, drawn.button.toggleAttribute('data-held'));
    }
  };

/** It acts as the finger lifts, so that the finger does not lie on the menu that opens. */
const pauseGrip =
  (button: HTMLElement, pause: () => void): Grip =>
  (fingers, lift) => {
    button.toggleAttribute('data-held', fingers.length > 0);
    if (lift && distanceTo(button, lift) < 1) pause();
  };

/** Draws a group of touch controls, and feeds the menu with what fingers do on it. */
export function touchGroup(
  node: HTMLElement,
  element: ElementView,
  { controls, getView }: BasicMenu,
) {
  const watching = new AbortController();
  const { signal } = watching;
  const { id } = groupIn(element);
  const buttons = drawGroup(node, element);
  const ignoresVisibility = Object(getView()).portal?.forbids?.includes('visibility');
  const follow = (target: HTMLElement, grip: Grip) =>
    followFingers(target, grip, signal, ignoresVisibility);

  for (const drawn of buttons) {
    function tap() {
      controls.touchButton(drawn.action, true);
      controls.touchButton(drawn.action, false);
    }
    // A finger makes no click here, so a click is a screen reader's.
    drawn.button.addEventListener('click', tap, { signal });
    if (id === 'pause') follow(drawn.button, pauseGrip(drawn.button, tap));
  }
  if (id === 'buttons') follow(node, buttonsGrip(buttons, controls));
  else if (id !== 'pause') follow(node, stickGrip(node, id, buttons, controls));
  return () => watching.abort();
}
