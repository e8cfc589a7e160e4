// Removes what mail and chat programs, and their users, put into a text and around it.

const MARKUP = /<\/?(br|wbr|p|div|span|code|pre)\b[^<>]{0,200}>|&(gt|lt|nbsp|quot|shy|amp);/gi;
const ESCAPE = /%([\da-f]{2})|&#x([\da-f]{1,5});|&#(\d{1,6});/gi;
const DIRECTION = '[\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff]{1,8}';
const AT_LINE_ENDS = new RegExp(`^${DIRECTION}|${DIRECTION}$`, 'gm');
const FENCED = /```(?:[a-z]{1,10}\s+(?=[^\s`]))?(.*?)```/s;
const WRAPPED = /^(?:["'`“„«‘]|\*\*|\|\|)(.*)(?:["'`”“»’]|\*\*|\|\|)$/s;

/** Cleans a Base64 text, in which markup and escapes can only be noise. */
export const withoutNoise = (text: string) =>
  text
    .replace(MARKUP, ' ')
    .replace(ESCAPE, (_, inUrl?: string, hex?: string, decimal?: string) =>
      String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(inUrl ?? hex ?? '', 16)),
    )
    .replace(/[\p{Cf}\\]/gu, '');

/** Strips the quoting around any other text, whose inside must stay as it is. */
export function unwrapped(text: string) {
  const plain = text.replace(AT_LINE_ENDS, '').trim();
  const unquoted = plain.startsWith('>') ? plain.replace(/^[> ]+/gm, '') : plain;
  return (FENCED.exec(unquoted)?.[1] ?? WRAPPED.exec(unquoted)?.[1] ?? unquoted).trim();
}
