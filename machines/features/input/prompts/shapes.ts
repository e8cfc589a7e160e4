// An icon is plain data, so that SVG and a canvas draw the same one.

/** Every icon is this high. */
export const HEIGHT = 24;
export const FONT_FAMILY = 'system-ui, sans-serif';

export type Shape =
  | { path: string; fill?: string; stroke?: string; width?: number }
  /** Bold, and centred on its place. */
  | { text: string; x: number; y: number; size: number; fill: string };

export interface Icon {
  width: number;
  shapes: readonly Shape[];
}

/** Each icon has both of these, so it shows on any background. */
export const [DARK, LIGHT] = ['#1d212b', '#f4f6fa'];
export const GREY = '#9aa3b5';

export const ARROWS = ['left', 'right', 'up', 'down'] as const;
export type Arrow = (typeof ARROWS)[number];

const STEPS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;

/** The point that lies this far from the middle of a square icon. */
export function towards(arrow: Arrow, distance: number): [x: number, y: number] {
  const [dx, dy] = STEPS[arrow];
  return [HEIGHT / 2 + dx * distance, HEIGHT / 2 + dy * distance];
}

export const circle = (x: number, y: number, radius: number) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

/** A rectangle whose upper and lower corners each have a radius. */
export const box = (
  x: number,
  y: number,
  width: number,
  height: number,
  top: number,
  bottom = top,
) =>
  `M${x + top} ${y}h${width - 2 * top}a${top} ${top} 0 0 1 ${top} ${top}v${height - top - bottom}` +
  `a${bottom} ${bottom} 0 0 1 ${-bottom} ${bottom}h${2 * bottom - width}` +
  `a${bottom} ${bottom} 0 0 1 ${-bottom} ${-bottom}v${top + bottom - height}a${top} ${top} 0 0 1 ${top} ${-top}z`;

export function triangle(arrow: Arrow, x: number, y: number, size: number) {
  const [dx, dy] = STEPS[arrow].map((step) => step * size) as [number, number];
  return `M${x + dx} ${y + dy}L${x - dx / 2 - dy} ${y - dy / 2 - dx}L${x - dx / 2 + dy} ${y - dy / 2 + dx}z`;
}

/** About how wide an icon must be for a text. No font can be measured here. */
export function widthFor(text: string, size: number) {
  const letters = [...text].map((letter): number =>
    letter > '\u2e7f' ? 1 : /[a-z ]/.test(letter) ? 0.62 : 0.76,
  );
  return letters.length > 1
    ? Math.ceil(letters.reduce((sum, each) => sum + each) * size) + 10
    : HEIGHT;
}
