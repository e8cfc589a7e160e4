import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { isObject } from '../../../machines/core/json.ts';
import { nextTurn, takeTurns } from '../../turns.ts';
import { respell } from '../respell/index.ts';
import { stringify } from '../stringify.ts';
import { FIELD_TYPES } from './header.ts';
import { mask } from './mask.ts';
import type { PcSave } from './pc-save.types.ts';

/** How many characters are masked at a time. */
const PIECE = 2 ** 17;

/** A JSON string cannot contain a raw line break, so this never changes a value. */
export const onOneLine = (json: string) => json.replace(/[\r\n]\s*/g, '');

export const maskedBlob = (text: string) => new Blob([mask(text)]);

/** The game writes a whole float as `20.0`. */
function spellHeaderField(key: string, value: unknown, onLoss: (error: Error) => void): string {
  // JSON would write null, and the game would read a zero.
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new MenuError('wrong-type', { field: key, expected: 'number' });
  const json = stringify(value, `header.${key}`, onLoss) ?? 'null';
  return FIELD_TYPES[key] === 'number' && /^-?\d+$/.test(json) ? `${json}.0` : json;
}

function headerLine({ header, source }: PcSave, onLoss: (error: Error) => void) {
  const members = Object.entries(header)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${JSON.stringify(key)}:${spellHeaderField(key, value, onLoss)}`);
  return `${onOneLine([...respell(source?.header ?? '', `{${members.join(',')}}`)].join(''))}\n`;
}

/**
 * Masks texts into pieces of the file. It yields undefined after each text, so that the caller can
 * pause.
 */
function* maskInPieces(start: string, texts: Iterable<string>): Generator<Blob | undefined> {
  let waiting = start;
  for (const text of texts) {
    for (let from = 0; from < text.length; from += PIECE) {
      waiting += text.slice(from, from + PIECE);
      if (waiting.length < PIECE) continue;
      // Half a surrogate pair cannot be encoded by itself.
      const length = waiting.length - Number(/[\ud800-\udbff]/.test(waiting.slice(-1)));
      yield maskedBlob(waiting.slice(0, length));
      waiting = waiting.slice(length);
    }
    yield undefined;
  }
  yield maskedBlob(waiting);
}

/** Serialises the state at once. The body is respelt later, as its texts are consumed. */
function textsOf(save: PcSave, onLoss: (error: Error) => void) {
  if (!isObject(save?.header))
    throw new MenuError('wrong-type', { field: 'header', expected: 'object' });
  const { body, source } = save;
  const texts = body ? respell(source?.body ?? '', stringify(body, 'body', onLoss)) : [];
  return [headerLine(save, onLoss), texts] as const;
}

const piecesOf = (...args: Parameters<typeof textsOf>) => maskInPieces(...textsOf(...args));

function asText(...args: Parameters<typeof textsOf>) {
  const [header, body] = textsOf(...args);
  return mask([header, ...body].join(''));
}

function writeAtOnce(save: PcSave): Blob {
  const parts: Blob[] = [];
  for (const piece of piecesOf(save, console.error)) if (piece) parts.push(piece);
  return new Blob(parts);
}

function inPieces(save: PcSave, onLoss: (error: Error) => void) {
  const pieces = piecesOf(save, onLoss);
  return async () => {
    const [parts, pause] = [[] as Blob[], takeTurns()];
    // Serialising a large state has just held the thread, so let input and drawing run first.
    if ((save.source?.body.length ?? 0) > PIECE) await nextTurn();
    for (const piece of pieces) {
      if (piece) parts.push(piece);
      await pause();
    }
    return new Blob(parts);
  };
}

export const write = /* @__PURE__ */ Object.assign(writeAtOnce, { inPieces, asText });
