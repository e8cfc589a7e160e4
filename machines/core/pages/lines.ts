import { isObject } from '../json.ts';
import type { CoreView } from '../view.types.ts';
import type { ElementView } from './element.types.ts';

/** What `linesOf` gives. */
export interface Lines {
  /** The innermost modal's name, or else the page's title. */
  title: string;
  isModal: boolean;
  /** The elements of a line are drawn side by side. None has children that need drawing. */
  lines: ElementView[][];
  /** There are more lines above, or below, than `maxLines` had room for. */
  hasAbove: boolean;
  hasBelow: boolean;
}

/**
 * Shows the part of a roll around its present line. One line of the room is kept for the page's
 * button.
 */
function rolled(lines: ElementView[][], { data }: ElementView, maxLines: number) {
  const [line, room] = [isObject(data) ? Number(data.line) : 0, Math.max(1, maxLines - 1)];
  const first = Math.max(0, Math.min(Math.round(line - room / 2), lines.length - room));
  return lines.slice(first, first + room);
}

function linesIn(element: ElementView, maxLines: number): ElementView[][] {
  const inside = element.children?.flatMap((child) => linesIn(child, maxLines));
  if (!inside) return [[element]];
  if (element.type === 'tabs') return [[element], ...inside];
  if (element.variant === 'roll') return rolled(inside, element, maxLines);
  // Each player's card is a line of its own.
  if (element.variant === 'seats')
    return (element.children ?? []).map((card) => linesIn(card, maxLines).flat());
  if (element.type !== 'row') return inside;
  const caption: ElementView[] =
    element.variant === 'labelled' ? [{ ...element, type: 'text' }] : [];
  return inside.length > 0 ? [[...caption, ...inside.flat()]] : [];
}

/** All the lines of whatever is in front, and the index of the one that has the focus. */
export function allLinesOf({ layers, page, screens, focus }: CoreView, maxLines: number) {
  const modal = layers.at(-1);
  const all = (modal ? [modal] : [...page.elements, ...screens]).flatMap((element) =>
    linesIn(element, maxLines),
  );
  return { all, focused: all.findIndex((line) => line.some(({ id }) => id === focus)) };
}

/**
 * What is in front of the player as plain lines, starting at the line `top`, or else scrolled to
 * keep the focus in sight. It is all the layout that a canvas or a terminal needs.
 */
export function linesOf(view: CoreView, maxLines = Infinity, top?: number): Lines {
  const [modal, { all, focused }] = [view.layers.at(-1), allLinesOf(view, maxLines)];
  const first = Math.max(
    0,
    Math.min(top ?? focused - Math.floor(maxLines / 2), all.length - maxLines),
  );
  return {
    title: modal?.label ?? view.page.title,
    isModal: modal !== undefined,
    lines: all.slice(first, first + maxLines),
    hasAbove: first > 0,
    hasBelow: first + maxLines < all.length,
  };
}
