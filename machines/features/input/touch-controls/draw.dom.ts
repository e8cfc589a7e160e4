import type { ElementView } from '../../../core/pages/element.types.ts';
import type { TouchGroupView } from './touch.types.ts';

export const groupIn = ({ data }: ElementView): TouchGroupView & { isMirrored: boolean } =>
  Object(data);

export const isStick = ({ id }: TouchGroupView) => id !== 'buttons' && id !== 'pause';

const SIDES = ['left', 'right', 'up', 'down'];

function append(parent: HTMLElement, tag: string, attributes: Record<string, string | undefined>) {
  const node = parent.appendChild(parent.ownerDocument.createElement(tag));
  for (const [name, value] of Object.entries(attributes)) if (value) node.setAttribute(name, value);
  return node;
}

/**
 * Draws a group, and returns its buttons. They cannot take the focus, so the keyboard stays with
 * the game.
 */
export function drawGroup(node: HTMLElement, element: ElementView) {
  const group = groupIn(element);
  node.dataset.touch = group.id;
  node.dataset.count = String(group.buttons.length);
  node.toggleAttribute('data-mirrored', group.isMirrored);
  node.replaceChildren();
  const buttons = group.buttons.map(({ action, label, src }, index) => {
    const button = append(node, 'div', {
      class: 'mm-touch-button',
      role: 'button',
      'aria-label': label,
      'data-action': action,
      'data-side': isStick(group) ? SIDES[index] : undefined,
    });
    if (src) append(button, 'img', { class: 'mm-touch-icon', src, alt: '' });
    else if (group.id === 'buttons') button.textContent = label;
    button.style.setProperty('--_letters', String(label.length));
    return { action, button };
  });
  if (isStick(group) && group.id !== 'cross') append(node, 'div', { class: 'mm-touch-knob' });
  return buttons;
}

/** A group that is only there to be looked at and moved. */
export function drawPicture(node: HTMLElement, element: ElementView) {
  node.setAttribute('aria-hidden', 'true');
  drawGroup(node, element);
}
