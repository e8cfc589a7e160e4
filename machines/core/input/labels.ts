import { own } from '../json.ts';
import type { Control } from './bindings.ts';

const PAD_BUTTONS = 'A,B,X,Y,LB,RB,LT,RT,Select,Start,L3,R3,✚↑,✚↓,✚←,✚→,Home'.split(',');
const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc' };

/** Upper case, as on a key cap, unless that would make two letters of one, as with ß. */
export function keyCap(text: string | undefined): string | undefined {
  if (!text?.trim() || text === '\b') return undefined;
  return text.toUpperCase().length === text.length ? text.toUpperCase() : text;
}

/** What the player sees on the control. The live layout wins over what was stored with it. */
export function labelOf(
  { code, label }: Control,
  layout: Readonly<Record<string, string>>,
): string {
  const [, kind, index, sign] = /^(Button|Axis)(\d+)([-+]?)$/.exec(code) ?? [];
  if (kind === 'Button') return PAD_BUTTONS[Number(index)] ?? code;
  if (kind === 'Axis' && Number(index) < 4) {
    return `${Number(index) < 2 ? 'LS' : 'RS'}${'←→↑↓'[(Number(index) % 2) * 2 + Number(sign === '+')]}`;
  }
  const spelledOut = code.replace(/^(Key|Digit)/, '').replace(/([a-z])([A-Z\d])/g, '$1 $2');
  return keyCap(own(layout, code)) ?? label ?? own(ARROWS, code) ?? spelledOut;
}
