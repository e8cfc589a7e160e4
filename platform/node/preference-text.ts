import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf } from '../encoding.ts';

/**
 * Bytes that are not UTF-8, as in a file saved as Windows-1252, become escapes such as `\xf6`. JSON
 * has no such escape, so the field counts as damaged instead of being misread, and the text still
 * records the original bytes.
 */
export function preferenceText(bytes: Buffer): string {
  if (encodingOf(bytes) !== 'utf-8' || isUtf8(bytes)) return decodeText(bytes);
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString() : part.toString('hex').replace(/../g, '\\x$&');
  });
}
