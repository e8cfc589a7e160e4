import {
  type Action,
  type Control,
  isMouse,
  readBindings,
  SLOTS,
  type Slot,
} from '../../../core/input/bindings.ts';
import { type Json, type JsonObject, objectIn, own } from '../../../core/json.ts';
import type { Bindable } from './seams.ts';

/** What happens when the player binds a control that is in use. */
export type ConflictPolicy = 'block' | 'swap' | 'replace';

export interface Rules {
  actions: readonly Bindable[];
  policy: ConflictPolicy;
}

export interface Rebind {
  action: string;
  slot: Slot;
  control: Control | null;
}

export interface Refusal {
  /**
   * `taken` means that another action has the control. `required` means that a required action
   * would be left unbound.
   */
  reason: 'taken' | 'required';
  /** The action that holds the control, or that would be left without one. */
  action: string;
}

/** The new value of the `Bindings` setting, or why it may not change. */
export type Outcome = { stored: Json } | { refusal: Refusal };

const groupOf = (action: Action | undefined) => action?.group ?? 'game';
const isNeeded = (action: Action | undefined, slot: Slot) =>
  action?.required && !slot.endsWith('2');

/** Keeps the stored bindings of actions that this run lacks. */
function withChange(stored: Json, { action, slot, control }: Rebind): JsonObject {
  const all = objectIn(stored);
  return { ...all, [action]: { ...objectIn(own(all, action)), [slot]: control && { ...control } } };
}

/** Every control that is bound. */
function placesIn(actions: readonly Bindable[], stored: Json | undefined) {
  const bindings = readBindings(actions, stored);
  return actions.flatMap((action) =>
    SLOTS.flatMap((slot) => {
      const control = bindings[action.id]?.[slot];
      return control ? { action, slot, control } : [];
    }),
  );
}

type Place = ReturnType<typeof placesIn>[number];

const rivalsOf = (action: Action | undefined, control: Control | null, places: Place[]) =>
  places.filter(
    (place) => place.control.code === control?.code && groupOf(place.action) === groupOf(action),
  );

/**
 * An update or a mod can bring an action whose default the player has given to another. The
 * player's choice wins, unless the newcomer must have a control. None of this is stored, so the
 * default comes back once it is free.
 */
export function withoutClashes(actions: readonly Bindable[], stored: Json | undefined): JsonObject {
  const places = placesIn(actions, stored);
  const isChosen = ({ action, slot, control }: Place) => control.code !== action[slot];
  return places.reduce((settled, place) => {
    const rival = rivalsOf(place.action, place.control, places).find(isChosen);
    if (!rival || isChosen(place)) return settled;
    const { action, slot } = isNeeded(place.action, place.slot) ? rival : place;
    return withChange(settled, { action: action.id, slot, control: null });
  }, objectIn(stored));
}

function rebindOne({ actions, policy }: Rules, before: Json, wanted: Rebind): Outcome {
  const { action: id, slot, control } = wanted;
  const action = actions.find((each) => each.id === id);
  const places = placesIn(actions, withoutClashes(actions, before));
  if (!control && isNeeded(action, slot)) return { refusal: { reason: 'required', action: id } };
  const stored = withChange(before, wanted);
  const present = places.find((place) => place.action === action && place.slot === slot);
  const rival = rivalsOf(action, control, places).find((place) => place !== present);
  if (!rival) return { stored };

  const { action: other, slot: place } = rival;
  if ((policy === 'block' || other.owner !== action?.owner) && other !== action)
    return { refusal: { reason: 'taken', action: other.id } };
  const old = policy === 'swap' || other === action ? present?.control : null;
  // A swap must not leave a menu action, such as Pause, on a click or the wheel.
  const leftOver =
    old && !(other !== action && other.id.startsWith('menu.') && isMouse(old.code)) ? old : null;
  if (!leftOver && isNeeded(other, place))
    return { refusal: { reason: 'required', action: other.id } };
  return { stored: withChange(stored, { action: other.id, slot: place, control: leftOver }) };
}

/** Makes all of these changes, or none. */
export const rebind = (rules: Rules, stored: Json, changes: readonly Rebind[]) =>
  changes.reduce<Outcome>(
    (last, change) => ('refusal' in last ? last : rebindOne(rules, last.stored, change)),
    { stored },
  );

/** The changes that would give an action its defaults back. Empty if it has them already. */
export function changesToDefaults(
  action: Action | undefined,
  bindings: ReturnType<typeof readBindings>,
): Rebind[] {
  if (!action) return [];
  return SLOTS.flatMap((slot) => {
    const code = action[slot];
    const isDefault = code === bindings[action.id]?.[slot]?.code;
    return isDefault ? [] : { action: action.id, slot, control: code ? { code } : null };
  });
}
