import type { ElementView, Lines, MenuView } from 'menu-machines';

const BAR_WIDTH = 40;
const [BOLD, DIM, INVERSE, RED, GREEN, YELLOW] = [1, 2, 7, 31, 32, 33];
const TONES: Record<string, number> = {
  error: RED,
  success: GREEN,
  warning: YELLOW,
  muted: DIM,
  heading: BOLD,
};

const styled = (text: string, style?: number) => (style ? `\x1b[${style}m${text}\x1b[0m` : text);
/** A save's name must not be able to send the terminal commands. */
export const plain = (text: string) => text.replace(/\p{Cc}/gu, ' ');

function drawElement(element: ElementView, { focus, titleCursor }: MenuView): string {
  const { id, type, variant = '', description, value, valueText, disabled, selected } = element;
  const label = plain(description ? `${element.label}: ${description}` : element.label);
  if (type === 'title') return styled(label + (titleCursor ? '_' : ''), BOLD);
  if (type === 'text') return styled(label, TONES[variant]);
  if (type === 'progress') {
    return `${styled('█'.repeat((Number(value) / 100) * BAR_WIDTH).padEnd(BAR_WIDTH, '░'), YELLOW)} ${label}`;
  }
  const shown =
    type === 'option' || type === 'tabs'
      ? `‹ ${valueText} ›`
      : `[${plain(valueText ?? '').slice(-48)}]`;
  const text = ` ${selected ? '● ' : ''}${label}${valueText === undefined ? '' : ` ${shown}`} `;
  return id === focus
    ? styled(`>${text}`, INVERSE)
    : styled(` ${text}`, disabled ? DIM : undefined);
}

export function drawMenu(view: MenuView, { title, lines, hasAbove, hasBelow }: Lines): string[] {
  const hasOwnTitle = lines[0]?.[0]?.type === 'title';
  return [
    hasOwnTitle ? '' : styled(plain(title), BOLD),
    hasAbove ? '  ▲' : '',
    ...lines.map((line) => line.map((element) => drawElement(element, view)).join(' ')),
    hasBelow ? '  ▼' : '',
    styled(view.hints.map(({ control, label }) => `${control} ${label}`).join('   '), DIM),
  ];
}
