// A save as text is `save1:`, the Base64 of its gzip, and a full stop. The digit is the form's version.
import { MenuError } from '../../../core/errors/menu-error.ts';
import { gunzip, gzip } from './gzip.ts';

const VERSION = 1;
/** Packed. No clipboard or text field copes with more. */
const LARGEST = 8 * 2 ** 20;
/** What mail and chat programs add: blanks, invisible breaks and the marks of a quotation. */
const NOISE = /[\s\u00ad\u2060\u200b-\u200f>]/g;

export async function toText(data: Blob): Promise<string> {
  const packed = await gzip(data);
  if (packed.size > LARGEST) throw new MenuError('too-large', { limit: LARGEST / 2 ** 20 });
  const bytes = new Uint8Array(await packed.arrayBuffer());
  return `save${VERSION}:${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}.`;
}

function bytesOf(base64: string) {
  try {
    return Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  } catch {
    throw new MenuError('damaged');
  }
}

/** Words around it and a second paste are passed over. Any other text is the file itself. */
export async function fromText(text: string, limit: number): Promise<Blob> {
  const [, version, base64 = '', end] =
    /[Ss]ave(\d+):(H4sI[^.]*)(\.?)/.exec(text.replace(NOISE, '')) ?? [];
  if (version === undefined) return new Blob([text.trim()]);
  if (Number(version) > VERSION) throw new MenuError('too-new', { version });
  const tooLarge = new MenuError('too-large', { limit: limit / 2 ** 20 });
  const unpack = async () => gunzip(new Blob([bytesOf(base64)]), limit, tooLarge);
  // The full stop only tells a text that was cut from one that was changed.
  return unpack().catch((error) =>
    Promise.reject(end || error === tooLarge ? error : new MenuError('cut-short')),
  );
}
