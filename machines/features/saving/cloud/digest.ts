// `crypto.subtle` is missing on a page without HTTPS, and nothing here has to resist an attacker.
import { bytesOf } from '../../../core/bytes.ts';

const PIECE = 2 ** 18;

type Lanes = readonly [number, number];

function mix([first, second]: Lanes, bytes: Uint8Array): Lanes {
  for (const byte of bytes) {
    first = Math.imul(first ^ byte, 0x01000193);
    second = Math.imul(second ^ byte, 0x5bd1e995);
    second ^= second >>> 15;
  }
  return [first, second];
}

const START: Lanes = [0x811c9dc5, 0x9747b28c];
const inHex = (lanes: Lanes) =>
  lanes.map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');

/** A hash of 64 bits. It is stored, so it must never change. */
export async function digestOf(data: Blob) {
  let lanes = START;
  for (let start = 0; start < data.size; start += PIECE)
    lanes = mix(lanes, await bytesOf(data.slice(start, start + PIECE)));
  return inHex(lanes);
}

export const digestOfText = (text: string) => inHex(mix(START, new TextEncoder().encode(text)));

export const randomId = () => digestOfText(crypto.getRandomValues(new Uint32Array(4)).join());

export const isId = (value: unknown): value is string =>
  typeof value === 'string' && /^[\da-f]{16}$/.test(value);
