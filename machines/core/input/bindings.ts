import { isObject, type Json, own } from '../json.ts';
import { type Text, t } from '../text/text.ts';

/** The mouse's buttons and wheel count as keys. */
export type Device = 'key' | 'pad';
/** Each action has room for two controls of each device. */
export type Slot = Device | `${Device}2`;

export const SLOTS: readonly Slot[] = ['key', 'key2', 'pad', 'pad2'];
export const slotOf = (device: Device, second?: boolean): Slot => (second ? `${device}2` : device);
export const isMouse = (code: string) => /^(Mouse|Wheel)/.test(code);

/** Something that a player can do, with its default controls. */
export interface Action {
  id: string;
  name?: Text;
  /** A physical key by `KeyboardEvent.code`, or `Mouse0` to `Mouse4`, `WheelUp` or `WheelDown`. */
  key?: string;
  key2?: string;
  /** `Button0` to `Button16`, or a stick's direction such as `Axis1-`. */
  pad?: string;
  pad2?: string;
  /** Its first key and pad control can never be left unbound. */
  required?: boolean;
  /** Only actions of one group compete for a control. By default `game`. */
  group?: string;
  /** With `players()`, its controls are the same for all. `touchControls()` guesses no button for it. */
  shared?: boolean;
}

/** Whether each player does it for themselves, as they do not Pause or a quicksave. */
export const isPersonal = ({ id, shared }: Action) => !shared && !id.startsWith('menu.');

export interface Control {
  code: string;
  /** The character that the key typed when it was bound. */
  label?: string;
}

/**
 * The controls of each action. An unbound first control is null, and an unbound second one is
 * absent.
 */
export type Bindings<Bound = Control> = Readonly<
  Record<string, Record<Device, Bound | null> & { [Second in `${Device}2`]?: Bound }>
>;

const menuAction = (name: string, key: string, pad: number, group = 'menu'): Action => ({
  id: `menu.${name}`,
  name: t(`action.${name}`),
  key,
  pad: `Button${pad}`,
  required: true,
  group,
});

export const menuActions: readonly Action[] = [
  menuAction('pause', 'Escape', 9, 'game'),
  menuAction('up', 'ArrowUp', 12),
  menuAction('down', 'ArrowDown', 13),
  menuAction('left', 'ArrowLeft', 14),
  menuAction('right', 'ArrowRight', 15),
  menuAction('confirm', 'Enter', 0),
  menuAction('back', 'Escape', 1),
];

function readControl(action: Action, slot: Slot, stored: unknown): Control | null {
  const control = isObject(stored) ? stored[slot] : undefined;
  if (control === null && (!action.required || slot.endsWith('2'))) return null;
  if (isObject(control) && typeof control.code === 'string') {
    const { code, label } = control;
    return typeof label === 'string' ? { code, label } : { code };
  }
  const code = action[slot];
  return code ? { code } : null;
}

/** The defaults, overlaid with whatever is valid in the stored `Bindings` setting. */
export function readBindings(actions: readonly Action[], stored: Json | undefined): Bindings {
  const entries = actions.map((action) => {
    const entry = isObject(stored) ? own(stored, action.id) : undefined;
    const bound = SLOTS.map((slot) => [slot, readControl(action, slot, entry)]).filter(
      ([, control]) => control,
    );
    return [action.id, { key: null, pad: null, ...Object.fromEntries(bound) }];
  });
  return Object.fromEntries(entries);
}

/** Each action has this control for a touch screen, whatever else is bound to it. */
export const touchCodeOf = (action: string) => `Touch:${action}`;

export const codesOf = (bindings: Bindings, action: string) => [
  touchCodeOf(action),
  ...Object.values(own(bindings, action) ?? {}).flatMap((control) => control?.code ?? []),
];
