import { own } from '../json.ts';
import { present } from '../present.ts';
import type { Direction } from './element.events.ts';
import type { ElementView } from './element.types.ts';
import { isControl, takesSideways } from './values.ts';

export interface Stop {
  view: ElementView;
  line: number;
  column: number;
  left?: Stop;
  right?: Stop;
}

/** The controls that can take the focus, in the lines that up and down move through. */
export interface FocusGrid {
  lines: readonly (readonly Stop[])[];
  stops: ReadonlyMap<string, Stop>;
}

/** Where the focus is, and where it goes if that control disappears. */
export interface Bookmark {
  id: string;
  neighbours: readonly string[];
  line: number;
  /** Nobody has moved the focus there, so it gives way to an `autofocus` that comes later. */
  isDefault: boolean;
}

const nearestIn = <Item>(items: readonly Item[] | undefined, index: number) =>
  items?.[Math.min(index, items.length - 1)];

function linesOf(view: ElementView): Stop[][] {
  if (view.disabled) return [];
  const own: Stop[][] = isControl(view) ? [[{ view, line: 0, column: 0 }]] : [];
  if (!view.children) return own;
  const columns = view.children.map(linesOf).filter((lines) => lines.length > 0);
  if (view.type !== 'row') return own.concat(columns.flat());

  columns.forEach((lines, index) => {
    lines.forEach((line, depth) => {
      const beside = (offset: number) => nearestIn(columns[index + offset], depth);
      present(line[0]).left ??= beside(-1)?.at(-1);
      present(line.at(-1)).right ??= beside(1)?.[0];
    });
  });
  // Where sideways cannot reach every control, up and down visit each in turn instead.
  const isOneLine = columns.every(
    (lines) => lines.length === 1 && !lines[0]?.some((stop) => takesSideways(stop.view)),
  );
  return isOneLine && columns.length > 0 ? [columns.flat(2)] : columns.flat();
}

export function buildGrid(views: readonly ElementView[]): FocusGrid {
  const lines = views.flatMap(linesOf);
  const stops = new Map<string, Stop>();
  lines.forEach((stopsInLine, line) => {
    stopsInLine.forEach((stop, column) => {
      stop.line = line;
      stop.column = column;
      stops.set(stop.view.id, stop);
    });
  });
  return { lines, stops };
}

/** Up and down wrap round the page. Left and right stop at the ends of a row. */
export function neighbourOf({ lines }: FocusGrid, stop: Stop, direction: Direction) {
  if (direction === 'left' || direction === 'right') return stop[direction];
  const line = (stop.line + (direction === 'up' ? -1 : 1)) % lines.length;
  return nearestIn(lines.at(line), stop.column);
}

/** A page jump is six lines. A view that knows its own height can jump by another number. */
const JUMP_LINES = { pageUp: -6, pageDown: 6, first: -Infinity, last: Infinity };

/** Unlike up and down, jumps stop at the ends of the page. */
export function jumpFrom({ lines }: FocusGrid, { line, column }: Stop, intent = '') {
  const by = own(JUMP_LINES, intent);
  return by
    ? nearestIn(lines[Math.max(0, Math.min(lines.length - 1, line + by))], column)
    : undefined;
}

export function bookmark({ lines }: FocusGrid, stop: Stop, isDefault = false): Bookmark {
  const below = nearestIn(lines[stop.line + 1], stop.column);
  const above = nearestIn(lines[stop.line - 1], stop.column);
  const neighbours = [stop.right, stop.left, below, above].flatMap((near) => near?.view.id ?? []);
  return { id: stop.view.id, neighbours, line: stop.line, isDefault };
}

/** The bookmarked control, else a neighbour, else whatever now stands in its place. */
export function findBookmarked({ lines, stops }: FocusGrid, { id, neighbours, line }: Bookmark) {
  const survivor = stops.has(id) ? id : neighbours.find((near) => stops.has(near));
  return survivor === undefined ? (lines[line] ?? lines.at(-1))?.[0] : stops.get(survivor);
}
