// A save as text is `save1:`, the Base64 of its gzip, and a full stop. The digit is the form's version.
import { bytesOf, checkSize, fromBase64, toBase64 } from '../../../core/bytes.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { AnyFormat } from '../format/index.ts';
import { unwrapped, withoutNoise } from './chat-noise.ts';
import { gunzip, gzip } from './gzip.ts';

type Format = Pick<AnyFormat, 'maxFileBytes' | 'validate'>;

const VERSION = 1;
/** The most bytes of a packed save. No clipboard or text field copes with more. */
const LARGEST_PACKED = 8 * 2 ** 20;
/** The most characters of a paste: the largest copy, pasted twice and with noise. */
const LONGEST_PASTE = 4 * LARGEST_PACKED;
/** How many bytes at the end of a paste are searched for the end of its save. */
const TAIL = 2 ** 14;
const MOST_TRIES = 4;
/** Deflate packs no tighter. */
const BEST_RATIO = 1032;
/** The bytes of gzip's header and trailer. */
const FRAME = 18;
/** Gzip begins with `H4sI`. A line may have been broken and quoted anywhere. */
const START = new RegExp(
  [...'save', '(\\d[\\d\\s]{0,20})', ...':H4sI'].join('[\\s>|]{0,40}'),
  'gi',
);
const ENDS_IN_WORD = /\s([A-Z]?[a-z]+|[A-Z]+|\d+)$/;

export async function toText(data: Blob): Promise<string> {
  const packed = await gzip(data);
  checkSize(packed.size, { maxFileBytes: LARGEST_PACKED });
  const bytes = await bytesOf(packed);
  return `save${VERSION}:${toBase64(bytes)}.`;
}

/** A single letter left over holds no byte, and `atob` would refuse it. */
const decoded = (letters: string) =>
  fromBase64(letters.length % 4 === 1 ? letters.slice(0, -1) : letters);

/**
 * Gzip ends with its unpacked size. Returns the places where the stream can end, the last first.
 */
function endsIn({ buffer, length }: Uint8Array) {
  const view = new DataView(buffer);
  return Array.from({ length: Math.min(TAIL, length - 3) }, (_, back) => ({
    end: length - back,
    size: view.getUint32(length - back - 4, true),
  })).filter(({ end, size }) => end > FRAME && size >= end / 2 - FRAME && size <= end * BEST_RATIO);
}

/**
 * `rest` is the text after `H4sI`. If the full stop is missing, the words after the save read as
 * more Base64.
 */
async function unpack(rest: string, { maxFileBytes }: Format): Promise<Blob> {
  const [body = ''] = rest.split('.', 1);
  const letters = `H4sI${body.replace(/[^A-Za-z\d+/]+/g, '')}`;
  checkSize(letters.length * 0.75 - TAIL, { maxFileBytes: LARGEST_PACKED });
  const bytes = decoded(letters);
  const packed = new Blob([bytes]);
  const [tail, after] = [body.slice(-100), rest.slice(body.length, body.length + 2)];
  const hasFullStop = /^\.(?!\.)/.test(after) && !ENDS_IN_WORD.test(tail);

  async function upTo({ end, size }: { end: number; size: number }) {
    const parts: BlobPart[] = [];
    const { isSound } = await gunzip(packed.slice(0, end), size, (part) => parts.push(part));
    return isSound ? new Blob(parts) : undefined;
  }

  const ends = endsIn(bytes);
  const last = ends.find(({ end }) => end === bytes.length);
  const isPadded = letters.length % 4 > 1 && /=\W*$/.test(tail);
  if (last && (hasFullStop || isPadded)) {
    checkSize(last.size, { maxFileBytes });
    const data = await upTo(last);
    if (data) return data;
  }

  // Unpacking without keeping the output gives the size, or nearly, and the size shows where the
  // save ends.
  const { size: minSize } = await gunzip(packed, maxFileBytes);
  checkSize(minSize, { maxFileBytes });
  const likely = ends.filter(({ size }) => size >= minSize).sort((a, b) => a.size - b.size);
  for (const end of likely.slice(0, MOST_TRIES)) {
    const data = end.size <= maxFileBytes && (await upTo(end));
    if (data) return data;
  }
  throw new MenuError(hasFullStop ? 'damaged' : 'cut-short');
}

/** The text is first tried as it is, since quotes may be part of an old game's export. */
async function asFile(text: string, format: Format) {
  checkSize(text.length, format);
  const [given, inner] = [text.trim(), unwrapped(text)];
  const file = new Blob([given]);
  if (inner === given) return file;
  return format.validate(file).then(
    () => file,
    () => new Blob([inner]),
  );
}

/**
 * Of several saves in a text, the first whole one counts. A text with none is taken as the save
 * file itself.
 */
export async function fromText(text: string, format: Format): Promise<Blob> {
  if (text.length > LONGEST_PASTE) checkSize(text.length, format);
  const clean = withoutNoise(text.slice(0, LONGEST_PASTE));
  const starts: RegExpExecArray[] = [];
  for (const start of clean.matchAll(START)) if (starts.push(start) > MOST_TRIES) break;
  if (starts.length === 0) return asFile(text, format);

  let refusal: unknown;
  for (const [index, start] of starts.slice(0, MOST_TRIES).entries()) {
    const version = (start[1] ?? '').replace(/\s/g, '');
    if (Number(version) > VERSION) throw new MenuError('too-new', { version });
    try {
      return await unpack(
        clean.slice(start.index + start[0].length, starts[index + 1]?.index),
        format,
      );
    } catch (error) {
      // A chat's preview of the save is cut short, so the error of another copy says more.
      if (!refusal || Object(refusal).code === 'cut-short') refusal = error;
    }
  }
  throw refusal;
}
