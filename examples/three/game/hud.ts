import { type Translate, t } from 'menu-machines';
import type { Direction } from './rules.ts';

const SWIPE_PIXELS = 24;

interface Tools {
  translate: Translate;
  showPrompt(action: string, node: Element): void;
}

const NAMES = { hint: t('hint'), 'menu.pause': t('action.pause') };

function write(node: HTMLElement, text: string) {
  if (node.textContent !== text) node.textContent = text;
}

/** The count of moves and gems, and two buttons for the mouse, each with its key or pad button. */
export function createHud(
  { translate, showPrompt }: Tools,
  onPress: Record<keyof typeof NAMES, () => void>,
) {
  const bar = document.body.appendChild(document.createElement('header'));
  const status = bar.appendChild(document.createElement('output'));
  const buttons = (['hint', 'menu.pause'] as const).map((action) => {
    const button = bar.appendChild(document.createElement('button'));
    button.onclick = onPress[action];
    showPrompt(action, button);
    return { name: NAMES[action], label: button.appendChild(document.createElement('span')) };
  });
  return (text: string | undefined, isTouched: boolean) => {
    bar.hidden = text === undefined;
    bar.classList.toggle('touched', isTouched);
    write(status, text ?? '');
    for (const { name, label } of buttons) write(label, translate(name));
  };
}

export function watchSwipes(surface: HTMLElement, onSwipe: (direction: Direction) => void) {
  let start = { x: 0, y: 0 };
  surface.onpointerdown = ({ x, y }) => {
    start = { x, y };
  };
  surface.onpointerup = ({ x, y }) => {
    const [dx, dy] = [x - start.x, y - start.y];
    if (Math.hypot(dx, dy) < SWIPE_PIXELS) return;
    if (Math.abs(dx) > Math.abs(dy)) onSwipe(dx > 0 ? 'right' : 'left');
    else onSwipe(dy > 0 ? 'down' : 'up');
  };
}
