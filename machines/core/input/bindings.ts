import { isObject, type Json, own } from '../json.ts';
import { type Text, t } from '../text/text.ts';

export type Device = 'key' | 'pad';

/** Something that a player can do, with its default controls. */
export interface Action {
  id: string;
  name?: Text;
  /** A physical key, by `KeyboardEvent.code`. */
  key?: string;
  /** `Button0` to `Button16`, or a stick's direction such as `Axis1-`. */
  pad?: string;
  /** Can never be left unbound. */
  required?: boolean;
  /** Only actions of one group compete for a control. By default `game`. */
  group?: string;
}

export interface Control {
  code: string;
  /** What the key printed when it was bound. */
  label?: string;
}

/** By action. Null is unbound. */
export type Bindings = Readonly<Record<string, Readonly<Record<Device, Control | null>>>>;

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

function readControl(action: Action, device: Device, stored: unknown): Control | null {
  const control = isObject(stored) ? stored[device] : undefined;
  if (control === null && !action.required) return null;
  if (isObject(control) && typeof control.code === 'string') {
    const { code, label } = control;
    return typeof label === 'string' ? { code, label } : { code };
  }
  const code = action[device];
  return code ? { code } : null;
}

/** The defaults, overlaid with whatever is valid in the stored `Bindings` setting. */
export function readBindings(actions: readonly Action[], stored: Json | undefined): Bindings {
  const entries = actions.map((action) => {
    const entry = isObject(stored) ? own(stored, action.id) : undefined;
    return [
      action.id,
      { key: readControl(action, 'key', entry), pad: readControl(action, 'pad', entry) },
    ];
  });
  return Object.fromEntries(entries);
}
