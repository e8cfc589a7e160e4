/** Work that can pause between steps. It yields text, or '' just to allow a pause. */
export type Steps<Result = void> = Generator<string, Result>;

/**
 * A member or an item. `before` holds its key, if any. `before` and `after` hold the blanks around
 * the value.
 */
export interface Part {
  before: string;
  value: string;
  after: string;
}

const STEP = 2 ** 17;
const [QUOTE, BACKSLASH, COMMA, COLON] = ['"', '\\', ',', ':'].map((char) => char.charCodeAt(0));
const [OPENERS, CLOSERS] = [
  [91, 123],
  [93, 125],
];

function closingQuote(text: string, opening: number): number {
  for (
    let index = text.indexOf('"', opening + 1);
    index > 0;
    index = text.indexOf('"', index + 1)
  ) {
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index;
  }
  return text.length;
}

function partAt(text: string, from: number, valueFrom: number, to: number): Part {
  const padded = text.slice(valueFrom, to);
  const start = to - padded.trimStart().length;
  const value = padded.trim();
  return { before: text.slice(from, start), value, after: text.slice(start + value.length, to) };
}

/** Splits the text of an object or an array, which must be valid JSON. */
export function* partsOf(text: string): Steps<Part[]> {
  const parts: Part[] = [];
  let [depth, from, valueFrom] = [0, 1, 1];
  const end = (index: number) => {
    parts.push(partAt(text, from, valueFrom, index));
    from = valueFrom = index + 1;
  };

  function scan(start: number): number {
    const limit = Math.min(start + STEP, text.length - 1);
    let index = start;
    for (; index < limit; index++) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) index = closingQuote(text, index);
      else if (code === OPENERS[0] || code === OPENERS[1]) depth++;
      else if (code === CLOSERS[0] || code === CLOSERS[1]) depth--;
      else if (depth === 0 && code === COLON) valueFrom = index + 1;
      else if (depth === 0 && code === COMMA) end(index);
    }
    return index;
  }

  for (let index = 1; index < text.length - 1; index = scan(index)) yield '';
  end(text.length - 1);
  return parts[0]?.value === '' ? [] : parts;
}

/** Up to this length, a container is quicker to parse than to take apart. */
const SMALL = 2 ** 16;

export const isContainer = (text: string) => text.startsWith('{') || text.startsWith('[');

/** Respells JSON as `JSON.stringify` would. A large container is returned unchanged. */
export const canonical = (text: string): string =>
  text.length > SMALL && isContainer(text) ? text : JSON.stringify(JSON.parse(text));
