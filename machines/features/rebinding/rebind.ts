import type { Action, Bindings, Control, Device } from '../../core/input/bindings.ts';
import { isObject, type Json, own } from '../../core/json.ts';

/** What binding a control that is in use does. */
export type ConflictPolicy = 'block' | 'swap' | 'replace';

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
