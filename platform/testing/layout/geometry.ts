// Runs in the page.
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const boxOf = (node: Element | Range): Box => {
  const { left, top, right, bottom } = node.getBoundingClientRect();
  return { left, top, right, bottom };
};

export const intersection = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const widthOf = ({ left, right }: Box) => right - left;
export const heightOf = ({ top, bottom }: Box) => bottom - top;

export const parentOf = (node: Element) =>
  node.parentElement ?? (node.getRootNode() as Partial<ShadowRoot>).host ?? null;

export const lineageOf = (node: Element | null): Element[] =>
  node ? [node, ...lineageOf(parentOf(node))] : [];

const viewport = (): Box => ({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
const isClipping = (node: Element) =>
  getComputedStyle(node).overflow !== 'visible' && node !== document.body;

/** What can be seen now of a box inside `parent`. */
export const visiblePartOf = (box: Box, parent: Element | null) =>
  lineageOf(parent)
    .filter(isClipping)
    .map(boxOf)
    .reduce(intersection, intersection(box, viewport()));

/** This many pixels are allowed for rounding and for a glyph's overhang. */
const SLACK = 2.5;
const AXES = [
  { start: 'left', end: 'right', overflow: 'overflowX', at: 'scrollLeft' },
  { start: 'top', end: 'bottom', overflow: 'overflowY', at: 'scrollTop' },
] as const;

/** Whether some of a box inside `parent` stays out of sight, however the player scrolls. */
export const isCutOff = (box: Box, parent: Element | null) =>
  AXES.some(({ start, end, overflow, at }) => {
    let part = box;
    for (const node of lineageOf(parent).filter(
      (each) => each !== document.body && each !== document.documentElement,
    )) {
      const [style, frame] = [getComputedStyle(node), boxOf(node)];
      if (style[overflow] === 'visible') continue;
      const scrolls = /auto|scroll/.test(style[overflow]);
      // Content before a box's start cannot be scrolled to, except on the left in right-to-left
      // text.
      const isBefore =
        part[start] + node[at] < frame[start] - SLACK &&
        (start === 'top' || style.direction === 'ltr');
      if (
        scrolls
          ? isBefore || frame[end] - frame[start] < 8
          : part[start] < frame[start] - SLACK || part[end] > frame[end] + SLACK
      )
        return true;
      if (scrolls) part = frame;
    }
    return part[start] < -SLACK || part[end] > viewport()[end] + SLACK;
  });
