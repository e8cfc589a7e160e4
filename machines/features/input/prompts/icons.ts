import { nameOf } from '../../../core/input/labels.ts';
import type { CreateNode } from '../../../core/look.types.ts';
import type { AnyMenu } from '../../../core/menu.types.ts';
import type { PadFamily } from '../../../core/ports.ts';
import { DRAWN_KEYS, keyIcon } from './key-icons.ts';
import type { Prompt } from './marks.ts';
import { padIcon } from './pad-icons.ts';
import { FONT_FAMILY, HEIGHT, type Icon, type Shape } from './shapes.ts';

const PAD_CODES = [
  ...Array.from({ length: 17 }, (_, index) => `Button${index}`),
  ...[0, 1, 2, 3].flatMap((index) => [`Axis${index}-`, `Axis${index}+`]),
];
const FAMILIES = ['xbox', 'playstation', 'switch'] as const;

/** The icon for a label. Where families share the label, `preferred` decides. */
export function iconOf(
  { label, device }: Prompt,
  { translate }: AnyMenu,
  preferred: PadFamily,
): Icon {
  const codeIn = (codes: readonly string[], family: PadFamily) =>
    codes.find((code) => nameOf(code, { family, translate }) === label);
  if (device === 'key') return keyIcon(label, codeIn(DRAWN_KEYS, preferred));
  const family = [preferred, ...FAMILIES].find((each) => codeIn(PAD_CODES, each)) ?? 'generic';
  // Nothing is known of where a generic pad's buttons lie.
  const code = codeIn(PAD_CODES, family) ?? '';
  return padIcon(label, family === 'generic' && code.startsWith('Button') ? '' : code, family);
}

function nodeOf(shape: Shape, h: CreateNode) {
  if ('path' in shape) {
    const { path, fill = 'none', stroke, width = 1.2 } = shape;
    return h('path', { d: path, fill, stroke, 'stroke-width': width, 'stroke-linejoin': 'round' });
  }
  const { text, x, y, size, fill } = shape;
  const font = { 'font-size': size, 'font-weight': 700, 'font-family': FONT_FAMILY };
  return h('text', { x, y, dy: '0.35em', fill, 'text-anchor': 'middle', ...font }, text);
}

/** In em, so that an icon follows the text around it. */
const LINE = 1.6;

export const svgOf = ({ width, shapes }: Icon, label: string, h: CreateNode) =>
  h(
    'svg',
    {
      class: 'mm-prompt',
      role: 'img',
      'aria-label': label,
      viewBox: `0 0 ${width} ${HEIGHT}`,
      style: {
        width: `${(LINE * width) / HEIGHT}em`,
        height: `${LINE}em`,
        verticalAlign: 'middle',
      },
    },
    ...shapes.map((shape) => nodeOf(shape, h)),
  );
