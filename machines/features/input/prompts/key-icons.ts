import {
  type Arrow,
  box,
  DARK,
  GREY,
  HEIGHT,
  type Icon,
  LIGHT,
  type Shape,
  triangle,
  widthFor,
} from './shapes.ts';

const KEY_ARROWS: Record<string, Arrow> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'up',
  ArrowDown: 'down',
};
const LIT = '#e8590c';

/** The part of the mouse that is lit, by code. */
const MOUSE_PARTS: Record<string, string> = {
  Mouse0: 'M12 1.5a7.5 7.5 0 0 0-7.5 7.5v3H12z',
  Mouse1: box(9.5, 3.5, 5, 9, 2.5),
  Mouse2: 'M12 1.5a7.5 7.5 0 0 1 7.5 7.5v3H12z',
  Mouse3: box(1.5, 13, 5, 6, 1.5),
  Mouse4: box(1.5, 6, 5, 6, 1.5),
  WheelUp: `${box(9.5, 3.5, 5, 9, 2.5)}${triangle('up', 12, 18, 3.6)}`,
  WheelDown: `${box(9.5, 3.5, 5, 9, 2.5)}${triangle('down', 12, 17, 3.6)}`,
};

/** The codes whose icon is a drawing, and not their label on a cap. */
export const DRAWN_KEYS = Object.keys({ ...KEY_ARROWS, ...MOUSE_PARTS });

const mouse = (lit: string): Icon => ({
  width: HEIGHT,
  shapes: [
    { path: box(4.5, 1.5, 15, 21, 7.5), fill: LIGHT, stroke: DARK },
    { path: 'M12 1.5V12M4.5 12h15', stroke: DARK },
    { path: lit, fill: LIT, stroke: DARK },
  ],
});

function cap(width: number, face: Shape): Icon {
  const [side, top] = [box(1, 1, width - 2, 22, 4), box(1.6, 1.6, width - 3.2, 18, 3.4)];
  return {
    width,
    shapes: [{ path: side, fill: GREY, stroke: DARK }, { path: top, fill: LIGHT }, face],
  };
}

export function keyIcon(label: string, code = ''): Icon {
  const [part, arrow] = [MOUSE_PARTS[code], KEY_ARROWS[code]];
  if (part) return mouse(part);
  if (arrow) return cap(HEIGHT, { path: triangle(arrow, 12, 11, 5), fill: DARK });
  const size = [...label].length > 1 ? 12.5 : 14;
  const width = widthFor(label, size);
  return cap(width, { text: label, x: width / 2, y: 11, size, fill: DARK });
}
