import type { Limits } from '../limits.ts';
import { type HeaderRules, parseHeader } from './header.ts';
import { mask } from './mask.ts';

const [LEAD, TRAIL] = new TextEncoder().encode(mask('\n'));
/** One for all files. Making a decoder that can stream takes longer than reading a header. */
const decoder = new TextDecoder('utf-8', { fatal: true });
const FLAT_OBJECT = /^\{[^{[]*$/;

/**
 * The header of a file as the game writes it, which is nearly every file in a list. For any other it
 * gives nothing, and leaves it to the parser to read the file or to say what is wrong.
 */
export function headerOnFirstLine(head: Uint8Array, rules: HeaderRules & Limits) {
  const end = head.findIndex((byte, index) => byte === LEAD && head[index + 1] === TRAIL);
  try {
    const line = mask(decoder.decode(head.subarray(0, Math.max(end, 0))));
    const isUsual = line.length <= rules.maxHeaderLength && FLAT_OBJECT.test(line);
    return isUsual ? parseHeader(line, rules) : undefined;
  } catch {
    return undefined;
  }
}
