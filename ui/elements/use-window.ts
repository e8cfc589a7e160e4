import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * At least this many rows are drawn, a third of them above the first visible row. That fills most
 * screens.
 */
export const WINDOW_ROWS = 48;

/**
 * Gives the top of each row, and the end of the last. A row that was never drawn is taken to be
 * `usual` high.
 */
function offsetsOf(ids: readonly string[], heights: ReadonlyMap<string, number>, usual: number) {
  const offsets = new Float64Array(ids.length + 1);
  ids.forEach((id, index) => {
    offsets[index + 1] = (offsets[index] ?? 0) + (heights.get(id) ?? usual);
  });
  return (index: number) => offsets[index] ?? 0;
}

/**
 * Chooses which rows of a long list to draw: the visible ones, and the focused one wherever it is.
 * Rows stay in the flow, with gaps in place of the others, so they may have any height.
 */
export function useWindow(ids: readonly string[], focused: number | undefined) {
  const box = useRef<HTMLDivElement>(null);
  const { current: known } = useRef({ heights: new Map<string, number>(), usual: 0 });
  const [range, setRange] = useState({ start: 0, end: WINDOW_ROWS });
  const topOf = offsetsOf(ids, known.heights, known.usual);

  const start = Math.max(0, Math.min(range.start, ids.length - WINDOW_ROWS));
  const inSight = Array.from(
    { length: Math.min(range.end, ids.length) - start },
    (_, offset) => start + offset,
  );
  const shown = [...new Set([...inSight, focused ?? start])].sort((a, b) => a - b);

  const rowAt = (y: number) =>
    Math.max(
      0,
      ids.findLastIndex((_, index) => topOf(index) <= y),
    );

  function followScroll() {
    const { scrollTop = 0, clientHeight = 0 } = box.current ?? {};
    const start = Math.max(0, rowAt(scrollTop) - WINDOW_ROWS / 3);
    const end = Math.max(start + WINDOW_ROWS, rowAt(scrollTop + clientHeight * 2));
    if (start !== range.start || end !== range.end) setRange({ start, end });
  }

  /**
   * Measures the drawn rows, and corrects the scroll position so that the visible ones do not jump.
   */
  useLayoutEffect(() => {
    const node = box.current;
    const drawn = [...(node?.firstElementChild?.children ?? [])].map(
      (row) => Number.parseFloat(getComputedStyle(row).height) || 0,
    );
    const fresh = shown.filter(
      (index, place) => known.heights.get(ids[index] ?? '') !== drawn[place],
    );
    if (!node || fresh.length === 0) return;
    const isFirst = known.usual === 0;
    for (const [place, index] of shown.entries())
      known.heights.set(ids[index] ?? '', drawn[place] ?? 0);
    known.usual ||= drawn.reduce((sum, height) => sum + height) / drawn.length;

    const [top, bottom] = [node.scrollTop, node.scrollTop + node.clientHeight];
    const isFocusInSight =
      focused !== undefined && topOf(focused + 1) > top && topOf(focused) < bottom;
    const anchor = isFocusInSight ? focused : rowAt(top);
    if (isFirst) setRange({ ...range });
    else node.scrollTop += offsetsOf(ids, known.heights, known.usual)(anchor) - topOf(anchor);
  });

  return {
    box,
    followScroll,
    /** False until some rows have been measured, which the gaps are estimated from. */
    isMeasured: known.usual > 0,
    rows: shown.map((index, place) => ({
      index,
      gap: topOf(index) - topOf((shown[place - 1] ?? -1) + 1),
    })),
    rest: topOf(ids.length) - topOf((shown.at(-1) ?? 0) + 1),
  };
}
