import type { AnyMenu } from '../menu.types.ts';
import type { ElementView } from './element.types.ts';
import { allLinesOf, type Lines, linesOf } from './lines.ts';
import { scrollOf } from './scrolling.ts';
import { isControl } from './values.ts';

const isStop = (line: readonly ElementView[]) =>
  line.some((element) => isControl(element) && !element.disabled);
const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/**
 * Calls `draw` with the lines in sight, now and at each change. Unlike `linesOf`, it lets the player scroll
 * through text that has no control among it. Returns a way to stop.
 *
 * @example
 * followLines(menu, () => 10, ({ title, lines }) => paint(title, lines));
 */
export function followLines(
  menu: AnyMenu,
  getMaxLines: () => number,
  draw: (lines: Lines) => void,
) {
  let shown = { front: '', focus: menu.getView().focus, line: 0, top: 0 };

  function follow() {
    const [view, maxLines] = [menu.getView(), getMaxLines()];
    const { all, focused } = allLinesOf(view, maxLines);
    const front = [view.stack.length, view.page.id, view.layers.at(-1)?.id].join();
    const isNew = front !== shown.front;
    // A page that begins with text opens at its beginning.
    const opensAtTop = isNew && focused === all.findIndex(isStop);
    const centred =
      view.focus === shown.focus && !isNew ? shown.top : focused - Math.floor(maxLines / 2);
    shown = {
      front,
      focus: view.focus,
      line: focused,
      top: opensAtTop ? 0 : clamp(centred, 0, all.length - maxLines),
    };
    draw(linesOf(view, maxLines, shown.top));
  }

  const stopScrolling = menu.on('input.intent', ({ intent }) => {
    const [view, maxLines, scroll] = [menu.getView(), getMaxLines(), scrollOf(intent)];
    if (!scroll || view.hidden || view.moving) return;
    const { all } = allLinesOf(view, maxLines);
    // The text to scroll through lies between the control before the focus and the control after
    // it.
    const start = all.findLastIndex((line, index) => index < shown.line && isStop(line)) + 1;
    const next = all.findIndex((line, index) => index > shown.line && isStop(line));
    const end = next < 0 ? all.length : next;
    const unread = scroll.sign > 0 ? end - (shown.top + maxLines) : shown.top - start;
    if (unread <= 0) return;
    const most = { step: 1, page: maxLines - 1, end: Infinity }[scroll.reach];
    shown.top += scroll.sign * Math.min(unread, most);
    if (shown.focus) menu.send({ type: 'element.focus', id: shown.focus });
    follow();
  });
  const unsubscribe = menu.subscribe(follow);
  follow();
  return () => {
    stopScrolling();
    unsubscribe();
  };
}
