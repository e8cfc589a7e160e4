import { Graph, layout } from '@dagrejs/dagre';
import type { ChartState, ChartTransition } from '../../machines/core/charts/describe.ts';
import { ANY, linksIn } from './links.ts';

/** The metrics of the chart's monospace font. */
const CHAR_WIDTH = 6.65;
export const LINE_HEIGHT = 15;
export const PADDING = 10;
export const TITLE_HEIGHT = 24;
const WRAP_AT = 46;
const LABEL_WRAP_AT = 30;
const GAP = 12;

interface Point {
  x: number;
  y: number;
}
interface Size {
  width: number;
  height: number;
}

/** A line of text, and the transitions that light it. */
export interface Line {
  text: string;
  transitions: string[];
}

export interface Edge {
  points: Point[];
  label: Point & Size;
  lines: Line[];
  transitions: string[];
}

export interface Box extends Point, Size {
  state: ChartState;
  lines: Line[];
  children: Box[];
  edges: Edge[];
  /** The position of the "any" node, which stands for whichever child is active. */
  any?: Point;
}

function wrap(text: string, transitions: string[], width: number): Line[] {
  const rows = text.match(new RegExp(`\\S.{0,${width}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return rows.map((row, index) => ({ text: index > 0 ? `  ${row}` : row, transitions }));
}

const sizeOf = (lines: Line[]): Size => ({
  width: Math.max(0, ...lines.map(({ text }) => text.length)) * CHAR_WIDTH,
  height: lines.length * LINE_HEIGHT,
});

/** A state's notes, and its transitions that lead to no other state, grouped by what they do. */
function linesOf({ id, notes, transitions }: ChartState, width: number): Line[] {
  const groups = new Map<string, ChartTransition[]>();
  for (const transition of transitions.filter(({ target = id }) => target === id)) {
    const effect =
      [transition.target ? 'restart' : [], transition.actions].flat().join(', ') || 'ignored';
    groups.set(effect, [...(groups.get(effect) ?? []), transition]);
  }
  return [
    ...notes.flatMap((note) => wrap(note, [], width)),
    ...[...groups].flatMap(([effect, group]) =>
      wrap(
        `${group.map(({ label }) => label).join(', ')} / ${effect}`,
        group.map((each) => each.id),
        width,
      ),
    ),
  ];
}

const labelledLinksIn = (state: ChartState) =>
  linksIn(state).map(({ from, to, transitions }) => ({
    from,
    to,
    lines: transitions.flatMap(({ id, label }) => wrap(label, [id], LABEL_WRAP_AT)),
    transitions: transitions.map(({ id }) => id),
  }));

type Arrangement = Pick<Box, 'children' | 'edges' | 'any'> & Size;

function arrangeGraph(
  children: Box[],
  links: ReturnType<typeof labelledLinksIn>,
  rankdir: 'TB' | 'LR',
): Arrangement {
  const graph = new Graph().setGraph({ rankdir, nodesep: 18, ranksep: 36, edgesep: 10 });
  for (const { state, width, height } of children) graph.setNode(state.id, { width, height });
  if (links.some(({ from, to }) => from === ANY || to === ANY))
    graph.setNode(ANY, { width: 34, height: 20 });
  for (const { from, to, lines } of links) {
    const { width, height } = sizeOf(lines);
    graph.setEdge(from, to, { width: width + 8, height: height + 2, labelpos: 'c' });
  }
  layout(graph);
  const corner = ({ x, y, width, height }: Point & Size) => ({
    x: x - width / 2,
    y: y - height / 2,
    width,
    height,
  });
  return {
    ...(graph.graph() as Size),
    children: children.map((child) => ({ ...child, ...corner(graph.node(child.state.id)) })),
    edges: links.map(({ from, to, ...labelled }) => ({
      ...labelled,
      points: graph.edge(from, to).points,
      label: corner(graph.edge(from, to)),
    })),
    any: graph.node(ANY),
  };
}

/** Regions have no arrows between them, so they are stacked in columns of about `columnHeight`. */
function arrangeColumns(children: Box[], columnHeight: number): Arrangement {
  let [x, y, width, height] = [0, 0, 0, 0];
  const placed = children.map((child) => {
    if (y > 0 && y + child.height > columnHeight) [x, y] = [width + GAP, 0];
    const box = { ...child, x, y };
    [width, height] = [Math.max(width, x + child.width), Math.max(height, y + child.height)];
    y += child.height + GAP;
    return box;
  });
  return { children: placed, edges: [], width, height };
}

function arrange(state: ChartState, aspect: number): Arrangement {
  const [children, links] = [
    state.children.map((child) => layOut(child, aspect)),
    labelledLinksIn(state),
  ];
  let stacked = 0;
  const candidates =
    links.length > 0
      ? [arrangeGraph(children, links, 'TB'), arrangeGraph(children, links, 'LR')]
      : [{ height: 0 }, ...children].map(({ height }) => {
          stacked += height + GAP;
          return arrangeColumns(children, stacked);
        });
  const zoomedOut = ({ width, height }: Size) => Math.max(width / aspect, height);
  return candidates.reduce((best, candidate) =>
    zoomedOut(candidate) < zoomedOut(best) ? candidate : best,
  );
}

/**
 * Lays out a chart, innermost states first, to suit a panel whose width is `aspect` times its
 * height.
 */
export function layOut(state: ChartState, aspect: number): Box {
  const inside = arrange(state, aspect);
  const lines = linesOf(state, Math.max(WRAP_AT, Math.floor(inside.width / CHAR_WIDTH) - 3));
  const text = sizeOf(lines);
  const textHeight = text.height && text.height + 6;
  return {
    ...inside,
    state,
    lines,
    x: 0,
    y: 0,
    width: Math.max(text.width, inside.width, (state.name.length + 2) * 7.9) + 2 * PADDING,
    height: TITLE_HEIGHT + textHeight + (inside.height && inside.height + 2 * PADDING),
  };
}
