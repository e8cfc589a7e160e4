import { own } from '../json.ts';
import type { PadFamily } from '../ports.ts';
import { type Translate, t } from '../text/text.ts';
import type { Bindings, Control } from './bindings.ts';

const PAD_BUTTONS: Record<PadFamily, string> = {
  xbox: 'A B X Y LB RB LT RT Select Start L3 R3 ✚↑ ✚↓ ✚← ✚→ Home',
  playstation: '✕ ○ □ △ L1 R1 L2 R2 Share Options L3 R3 ✚↑ ✚↓ ✚← ✚→ PS',
  switch: 'B A Y X L R ZL ZR − + L3 R3 ✚↑ ✚↓ ✚← ✚→ Home',
  generic: '',
};
const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→', Escape: 'Esc' };

/** What a label depends on. */
interface Devices {
  /** What is printed on each key, by code, where that is known. */
  layout: Readonly<Record<string, string>>;
  family: PadFamily;
  translate: Translate;
}

/**
 * Upper case, as on a key cap, unless that would turn it into another letter, as with ß, ı and ς.
 */
export function keyCap(text: string | undefined): string | undefined {
  if (!text?.trim() || text === '\b') return undefined;
  return text.toUpperCase().toLowerCase() === text ? text.toUpperCase() : text;
}

export const buttonLabel = (index: number, family: PadFamily) =>
  PAD_BUTTONS[family].split(' ')[index] || `#${index + 1}`;

/** The live layout wins over what was stored with the control. */
const printedOn = ({ code, label }: Control, { layout }: Devices) =>
  keyCap(own(layout, code)) ?? label;

/** What a control is called, where nothing is known of the keyboard's layout. */
export function nameOf(code: string, { family, translate }: Omit<Devices, 'layout'>): string {
  const [, kind, digits, sign] = /^(Button|Axis|Mouse|Wheel)(\d*)(.*)/.exec(code) ?? [];
  const index = Number(digits);
  if (kind === 'Button') return buttonLabel(index, family);
  if (kind === 'Mouse')
    return translate(t('mouse.button', { number: [1, 3, 2][index] ?? index + 1 }));
  if (kind === 'Wheel') return translate(t('mouse.wheel', { arrow: sign === 'Up' ? '↑' : '↓' }));
  if (kind === 'Axis' && index < 4)
    return `${index < 2 ? 'LS' : 'RS'}${'←→↑↓'[(index % 2) * 2 + Number(sign === '+')]}`;
  return (
    own(ARROWS, code) ?? code.replace(/^(Key|Digit)/, '').replace(/([a-z])([A-Z\d])/g, '$1 $2')
  );
}

/**
 * Gives each control its label. Where two keys would have the same label, the less certain one
 * shows its code too.
 */
export function withLabels(bindings: Bindings, devices: Devices): Bindings<Required<Control>> {
  const labelOf = (control: Control) =>
    printedOn(control, devices) ?? nameOf(control.code, devices);
  const keys = Object.values(bindings)
    .flatMap((slots) => [slots.key, slots.key2])
    .flatMap((control) => control ?? []);
  const known = keys.filter((control) => printedOn(control, devices));
  const owners = new Map([...keys, ...known].map((control) => [labelOf(control), control.code]));

  function labelled(control: Control) {
    const { code } = control;
    const label = labelOf(control);
    const isClear = !keys.includes(control) || owners.get(label) === code;
    return { code, label: isClear ? label : `${label} (${code})` };
  }
  const entries = Object.entries(bindings).map(([action, slots]) => [
    action,
    Object.fromEntries(
      Object.entries(slots).map(([slot, control]) => [slot, control && labelled(control)]),
    ),
  ]);
  return Object.fromEntries(entries);
}
