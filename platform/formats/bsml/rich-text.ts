import type { Span } from '../../../machines/core/pages/element.types.ts';
import { isColor } from './attributes.ts';

type Style = Omit<Span, 'text'>;

/** The font size in markup that equals 1em. */
export const BASE_FONT_SIZE = 3.8;
const TAG = /<(\/?)([a-z-]+|(?=#))=?"?([^<>"]{0,40})"?>/gi;
/** TextMeshPro's other tags. They are dropped, and anything else in brackets is text. */
const DROPPED =
  /^(s|sub|sup|pos|align|alpha|mark|nobr|indent|line-height|voffset|cspace|mspace|width|uppercase|lowercase|smallcaps|allcaps)$/;

function sizeOf(value: string): string | undefined {
  const number = Number.parseFloat(value);
  const size = value.endsWith('%')
    ? number / 100
    : value.endsWith('em')
      ? number
      : (/^[-+]/.test(value) ? 1 : 0) + number / BASE_FONT_SIZE;
  return size > 0 ? `${Math.min(size, 5).toFixed(2)}em` : undefined;
}

function styleFor(name: string, value: string): Style | undefined {
  if (name === 'color') return isColor(value) ? { color: value } : {};
  if (name === 'size') return { size: sizeOf(value) };
  if (DROPPED.test(name)) return {};
  const flag = { b: 'bold', i: 'italic', u: 'underline' }[name];
  return typeof flag === 'string' && value === '' ? { [flag]: true } : undefined;
}

/** Splits text at `b`, `i`, `u`, `color` and `size` tags. The result is data, never HTML. */
export function parseRichText(source: string): Span[] {
  const text = source.replace(/<br>|\\n/gi, '\n');
  const spans: Span[] = [];
  const open: [name: string, style: Style][] = [];
  let from = 0;
  const takeUpTo = (end: number) =>
    end > from &&
    spans.push(Object.assign({ text: text.slice(from, end) }, ...open.map(([, style]) => style)));

  for (const { 0: whole, 1: closes, 2: written, 3: value = '', index } of text.matchAll(TAG)) {
    const name = written?.toLowerCase() || 'color';
    const style = styleFor(name, value);
    if (!style) continue;
    takeUpTo(index);
    from = index + whole.length;
    const innermost = open.findLastIndex(([opened]) => opened === name);
    if (closes && innermost >= 0) open.splice(innermost, 1);
    if (!closes && open.length < 32) open.push([name, style]);
  }
  takeUpTo(text.length);
  return spans;
}

export const joinSpans = (spans: readonly Span[]) => spans.map(({ text }) => text).join('');

export const plainText = (source: string) => joinSpans(parseRichText(source));
