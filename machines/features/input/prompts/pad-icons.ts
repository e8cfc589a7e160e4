import type { PadFamily } from '../../../core/ports.ts';
import {
  ARROWS,
  type Arrow,
  box,
  circle,
  DARK,
  HEIGHT,
  type Icon,
  LIGHT,
  type Shape,
  towards,
  triangle,
  widthFor,
} from './shapes.ts';

/** In the order of the standard mapping: bottom, right, left, top. */
const XBOX_COLOURS = ['#69db7c', '#ff8787', '#74c0fc', '#ffd43b'];
const PLAYSTATION_SIGNS: readonly Shape[] = [
  { path: 'M7.5 7.5l9 9m0-9l-9 9', stroke: '#91c3ff', width: 2 },
  { path: circle(12, 12, 5.3), stroke: '#ff8787', width: 2 },
  { path: 'M7.5 7.5h9v9h-9z', stroke: '#f7a8e4', width: 2 },
  { path: 'M12 6l5.5 9.5h-11z', stroke: '#63e6be', width: 2 },
];
const CROSS_ARMS: readonly Arrow[] = ['up', 'down', 'left', 'right'];

const body = (path: string): Shape => ({ path, fill: DARK, stroke: LIGHT });
const disc = body(circle(12, 12, 11));
const square = (...shapes: Shape[]): Icon => ({ width: HEIGHT, shapes });
const letters = (text: string, size: number, fill = LIGHT, x = 12): Shape => ({
  text,
  x,
  y: 12.3,
  size,
  fill,
});

/** A button with its label on it, and a radius for its upper and lower corners. */
function labelled(label: string, top = 11, bottom = top, margin = 1): Icon {
  const size = [...label].length > 1 ? 12.5 : 14;
  const width = Math.max(widthFor(label, size), top === bottom ? HEIGHT : 28);
  const outline = box(1, margin, width - 2, HEIGHT - 2 * margin, top, bottom);
  return { width, shapes: [body(outline), letters(label, size, LIGHT, width / 2)] };
}

function cross(arm: Arrow) {
  const [x, y] = towards(arm, 7);
  return square(body('M8 1h8v7h7v8h-7v7H8v-7H1V8h7z'), {
    path: box(x - 3.5, y - 3.5, 7, 7, 0.5),
    fill: '#ffd43b',
  });
}

/** A stick that is pushed one way, or else pressed in. */
function stick(label: string, arrow?: Arrow): Icon {
  const top = [disc, { path: circle(12, 12, 8.4), stroke: '#596174' }];
  if (!arrow) return square(...top, letters(label, 11));
  const [x, y] = towards(arrow, 0);
  const pointer = { path: triangle(arrow, x + 17.5, y, 4.6), fill: '#ffd43b', stroke: DARK };
  return { width: 36, shapes: [...top, letters(label.slice(0, 2), 11), pointer] };
}

export function padIcon(label: string, code: string, family: PadFamily): Icon {
  const [, kind, digits, sign] = /^(Button|Axis)(\d+)(.?)/.exec(code) ?? [];
  const index = Number(digits);
  if (kind === 'Axis') return stick(label, ARROWS[(index % 2) * 2 + Number(sign === '+')]);
  const [drawn, arm] = [PLAYSTATION_SIGNS[index], CROSS_ARMS[index - 12]];
  if (family === 'playstation' && drawn) return square(disc, drawn);
  if (family === 'xbox' && index < 4) return square(disc, letters(label, 14, XBOX_COLOURS[index]));
  if (index === 4 || index === 5) return labelled(label, 7, 2.5, 3);
  if (index === 6 || index === 7) return labelled(label, 10, 2.5);
  if (index === 10 || index === 11) return stick(label);
  return arm ? cross(arm) : labelled(label);
}
