import type { ChartState } from '../../machines/core/charts/describe.ts';
import { button, h, svg } from './dom.ts';
import {
  type Box,
  type Edge,
  LINE_HEIGHT,
  type Line,
  layOut,
  PADDING,
  TITLE_HEIGHT,
} from './layout.ts';

const MAX_FITTED_ZOOM = 1.4;
/** At this zoom, the chart's smallest text is 12 px. */
const READABLE_ZOOM = 1.1;

const lightsWith = ({ transitions }: Line | Edge) => ({
  'data-transitions': JSON.stringify(transitions),
});

const drawLines = (lines: Line[], x: number, top: number) =>
  lines.map((line, index) =>
    svg('text', { x, y: top + (index + 0.75) * LINE_HEIGHT, ...lightsWith(line) }, line.text),
  );

/** Rounds each corner of dagre's polyline. */
function pathThrough(points: Edge['points']): string {
  const segments = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || !next) return `${index === 0 ? 'M' : 'L'}${x} ${y}`;
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return segments.join('');
}

const drawLabel = ({ label, lines }: Edge) =>
  svg(
    'g',
    { class: 'label' },
    svg('rect', { ...label, rx: 3 }),
    ...drawLines(lines, label.x + 4, label.y),
  );

function drawBox(
  { state, x, y, width, height, lines, children, edges, any }: Box,
  isRegion = false,
): SVGGElement {
  const top = TITLE_HEIGHT + (lines.length && lines.length * LINE_HEIGHT + 6) + PADDING;
  return svg(
    'g',
    {
      transform: `translate(${x} ${y})`,
      'data-state': state.id,
      class: isRegion ? 'state region' : 'state',
    },
    svg('rect', { width, height, rx: 6 }),
    svg(
      'text',
      { class: 'name', x: PADDING, y: 17 },
      `${state.isInitial ? '▸ ' : ''}${state.name}`,
    ),
    ...drawLines(lines, PADDING, TITLE_HEIGHT),
    svg(
      'g',
      { transform: `translate(${PADDING} ${top})` },
      ...edges.map((edge) =>
        svg('path', { class: 'edge', d: pathThrough(edge.points), ...lightsWith(edge) }),
      ),
      ...edges.filter(({ lines }) => lines.length > 0).map(drawLabel),
      any && svg('text', { class: 'any', x: any.x, y: any.y + 4 }, 'any'),
      ...children.map((child) => drawBox(child, state.isParallel)),
    ),
  );
}

/** A statechart that can be panned by dragging and zoomed by the wheel. */
export function createChart(name: string) {
  const scene = svg('g');
  const arrow = svg(
    'marker',
    {
      id: 'arrow',
      viewBox: '0 0 8 8',
      refX: 7,
      refY: 4,
      markerWidth: 7,
      markerHeight: 7,
      orient: 'auto',
    },
    svg('path', { d: 'M0 0L8 4L0 8z' }),
  );
  const canvas = svg('svg', { role: 'img', 'aria-label': name }, arrow, scene);
  let size = { width: 1, height: 1 };
  let view = { x: 0, y: 0, zoom: 1 };
  /** Once the developer has zoomed, `follow` keeps that zoom. */
  let chosenZoom: number | undefined;
  let lit: readonly string[] = [];
  let isFresh = false;

  function moveTo(next: typeof view) {
    view = next;
    scene.setAttribute('transform', `translate(${view.x} ${view.y}) scale(${view.zoom})`);
  }

  function fit() {
    const { width, height } = canvas.getBoundingClientRect();
    const zoom = Math.max(
      0.05,
      Math.min(MAX_FITTED_ZOOM, (width - 16) / size.width, (height - 16) / size.height),
    );
    moveTo({ x: (width - size.width * zoom) / 2, y: (height - size.height * zoom) / 2, zoom });
  }

  /**
   * Centres a state at a readable size, as far as it can without scrolling past the chart's edge.
   */
  function follow(state: Element | undefined) {
    const [frame, box] = [canvas, state?.firstElementChild ?? scene].map((node) =>
      node.getBoundingClientRect(),
    ) as [DOMRect, DOMRect];
    const zoom = Math.max(chosenZoom ?? READABLE_ZOOM, 0.05);
    function placed(axis: 'x' | 'y', extent: 'width' | 'height') {
      const [room, whole] = [frame[extent], size[extent] * zoom];
      const [start, length] = [
        (box[axis] - frame[axis] - view[axis]) / view.zoom,
        box[extent] / view.zoom,
      ].map((each) => each * zoom) as [number, number];
      return whole < room
        ? (room - whole) / 2
        : Math.min(8, Math.max(room - whole - 8, Math.max(8, (room - length) / 2) - start));
    }
    moveTo({ x: placed('x', 'width'), y: placed('y', 'height'), zoom });
  }

  const activeLeaves = () =>
    [...scene.querySelectorAll<SVGElement>('.active')].filter(
      (node) => !node.querySelector('.active'),
    );

  function zoomBy(factor: number, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
    chosenZoom = view.zoom * factor;
    moveTo({
      x: x - (x - view.x) * factor,
      y: y - (y - view.y) * factor,
      zoom: view.zoom * factor,
    });
  }

  canvas.onwheel = (event) => {
    event.preventDefault();
    const { left, top } = canvas.getBoundingClientRect();
    zoomBy(Math.exp(-event.deltaY / 600), event.clientX - left, event.clientY - top);
  };
  canvas.onpointerdown = ({ pointerId }) => canvas.setPointerCapture(pointerId);
  canvas.onpointermove = ({ pointerId, movementX, movementY }) => {
    if (canvas.hasPointerCapture(pointerId))
      moveTo({ ...view, x: view.x + movementX, y: view.y + movementY });
  };

  new ResizeObserver(() => canvas.clientWidth > 0 && follow(activeLeaves().at(-1))).observe(canvas);

  const zoomButtons = [
    button('+', () => zoomBy(1.3), { 'aria-label': 'Zoom in' }),
    button('−', () => zoomBy(1 / 1.3), { 'aria-label': 'Zoom out' }),
    button('Fit', fit),
  ];
  return {
    node: h('div', { class: 'chart' }, canvas, h('div', { class: 'zoom' }, ...zoomButtons)),
    show(chart: ChartState) {
      const box = layOut(chart, canvas.clientWidth / canvas.clientHeight || 1);
      size = box;
      scene.replaceChildren(drawBox(box));
      isFresh = true;
    },
    light(states: readonly string[], transitions: readonly string[]) {
      for (const node of scene.querySelectorAll<SVGElement>('[data-state]')) {
        node.classList.toggle('active', states.includes(node.dataset.state ?? ''));
      }
      const leaves = activeLeaves();
      const entered = leaves.findLast(({ dataset }) => !lit.includes(dataset.state ?? ''));
      if (entered || isFresh) follow(entered ?? leaves.at(-1));
      [lit, isFresh] = [states, false];
      for (const node of scene.querySelectorAll<SVGElement>('[data-transitions]')) {
        const own: string[] = JSON.parse(node.dataset.transitions ?? '');
        node.classList.toggle(
          'taken',
          own.some((id) => transitions.includes(id)),
        );
      }
    },
  };
}
