import type { Limits } from '../limits.ts';
import { type HeaderRules, parseHeader } from './header.ts';
import { mask } from './mask.ts';

const [LEAD, TRAIL] = new TextEncoder().encode(mask('\n'));
/**
 * All files share this decoder, because making one that can stream takes longer than reading a
 * header.
 */
const decoder = new TextDecoder('utf-8', { fatal: true });
const FLAT_OBJECT = /^\{[^{[]*$/;

/**
 * A fast path for files exactly as the game writes them, which is nearly all. For any other file it
 * returns undefined, and the full parser reads the file or reports its fault.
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
