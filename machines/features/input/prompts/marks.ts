// A control's label inside a text lies between two of Unicode's isolates. They cannot be seen, they
// keep the label whole in Arabic text, and they tell a view where to draw an icon.
import type { Device } from '../../../core/input/bindings.ts';

/** The label of a key or a pad control. */
export interface Prompt {
  label: string;
  device: Device;
}

const OPENERS = { key: '\u2066', pad: '\u2068' };
const CLOSER = '\u2069';
const MARKED = /([\u2066\u2068][^\u2069]+\u2069)/;

export const asPrompt = (label: string, device: Device) => OPENERS[device] + label + CLOSER;

/** A text's words and prompts, in their order. */
export const piecesOf = (text: string): (string | Prompt)[] =>
  text.split(MARKED).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return { label: piece.slice(1, -1), device: piece[0] === OPENERS.pad ? 'pad' : 'key' };
  });
