import { isUtf8 } from 'node:buffer';
import { decodeText, encodingOf } from '../encoding.ts';

/**
 * Bytes that are not UTF-8, as an editor leaves in Windows-1252, are spelt `\xf6`. That is no JSON,
 * so their field counts as damaged and is never misread, and the text that is kept still has them.
 */
export function preferenceText(bytes: Buffer): string {
  if (encodingOf(bytes) !== 'utf-8' || isUtf8(bytes)) return decodeText(bytes);
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString() : part.toString('hex').replace(/../g, '\\x$&');
  });
}
