import { h } from './dom.ts';

const KEY_STEP = 4;
const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface SplitterOptions {
  name: string;
  /** The panes lie side by side, and not one above the other. */
  isRow: boolean;
  /** Where it starts, in percent. */
  at: number;
  most?: number;
  /** The box that those percents are of. */
  getFrame(): { x: number; y: number; width: number; height: number };
  onMove(percent: number): void;
}

/** A border that is moved by dragging it, or by the arrow keys. */
export function splitter({ name, isRow, at, most = 90, getFrame, onMove }: SplitterOptions) {
  let percent = at;
  const node = h('div', {
    class: 'splitter',
    role: 'separator',
    tabindex: 0,
    'aria-label': name,
    'aria-orientation': isRow ? 'vertical' : 'horizontal',
  });

  function moveTo(wanted: number) {
    percent = Math.min(most, Math.max(10, wanted));
    node.setAttribute('aria-valuenow', String(Math.round(percent)));
    onMove(percent);
  }

  node.onpointerdown = (event) => {
    event.preventDefault();
    node.focus({ preventScroll: true });
    node.setPointerCapture(event.pointerId);
  };
  node.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (!node.hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = getFrame();
    moveTo(100 * (isRow ? (clientX - x) / width : (clientY - y) / height));
  };
  node.onkeydown = (event) => {
    const direction = KEYS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveTo(percent + direction * KEY_STEP);
  };
  moveTo(at);
  return node;
}

/** Two panes with such a border between them. */
export function split(
  [first, second]: [HTMLElement, HTMLElement],
  options: Pick<SplitterOptions, 'name' | 'isRow' | 'at'>,
): HTMLElement {
  const node = h('div', { class: options.isRow ? 'split row' : 'split' });
  const border = splitter({
    ...options,
    getFrame: () => node.getBoundingClientRect(),
    onMove: (percent) => node.style.setProperty('--first', `${percent}%`),
  });
  node.append(first, border, second);
  return node;
}
