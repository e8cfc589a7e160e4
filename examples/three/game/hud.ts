import { type Translate, t } from 'menu-machines';
import type { Direction } from './rules.ts';

const SWIPE_PIXELS = 24;

/** The count of moves and gems, and the two buttons that a player without keys needs. */
export function createHud(translate: Translate, onPress: { hint(): void; pause(): void }) {
  const bar = document.body.appendChild(document.createElement('header'));
  const status = bar.appendChild(document.createElement('output'));
  const [hint, pause] = [onPress.hint, onPress.pause].map((onclick) =>
    bar.appendChild(Object.assign(document.createElement('button'), { onclick })),
  );
  function write(node: HTMLElement | undefined, text: string) {
    if (node && node.textContent !== text) node.textContent = text;
  }
  return (text: string | undefined) => {
    bar.hidden = text === undefined;
    write(status, text ?? '');
    write(hint, translate(t('hint')));
    write(pause, translate(t('action.pause')));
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
