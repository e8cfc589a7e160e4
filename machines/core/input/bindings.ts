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
export type ConflictPolicy = 'block' | 'swap' | 'replace';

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

export interface Rebind {
  action: string;
  device: Device;
  control: Control | null;
}

export interface Refusal {
  reason: 'taken' | 'required';
  /** The action that holds the control, or that would be left without one. */
  action: string;
}

/** The bindings that change, or why none may. */
export function rebind(
  actions: readonly Action[],
  bindings: Bindings,
  policy: ConflictPolicy,
  { action: id, device, control }: Rebind,
): { changes: Rebind[] } | { refusal: Refusal } {
  const action = actions.find((candidate) => candidate.id === id);
  const rival = actions.find(
    (other) =>
      other !== action &&
      (other.group ?? 'game') === (action?.group ?? 'game') &&
      control !== null &&
      bindings[other.id]?.[device]?.code === control.code,
  );
  if (!control && action?.required) return { refusal: { reason: 'required', action: id } };
  const changes: Rebind[] = [{ action: id, device, control }];
  if (!rival) return { changes };
  if (policy === 'block') return { refusal: { reason: 'taken', action: rival.id } };
  const leftOver = policy === 'swap' ? (bindings[id]?.[device] ?? null) : null;
  if (!leftOver && rival.required) return { refusal: { reason: 'required', action: rival.id } };
  return { changes: [...changes, { action: rival.id, device, control: leftOver }] };
}

/** The stored setting with `changes` in it. Entries of actions that this run lacks stay. */
export function withChanges(stored: Json | undefined, changes: readonly Rebind[]): Json {
  const next: Record<string, unknown> = isObject(stored) ? { ...stored } : {};
  for (const { action, device, control } of changes) {
    const entry = own(next, action);
    next[action] = { ...(isObject(entry) ? entry : {}), [device]: control };
  }
  return next as Json;
}
