import type { Action } from './input/bindings.ts';
import type { Tuning } from './input/game-input.ts';
import type { JsonObject } from './json.ts';
import type { Strings } from './text/text.ts';

/** All that the core asks of the features. Each has at most one supplier, and may have none. */
export interface Supplies {
  /** The values of elements that name a `setting`, and the player's controls under `Bindings`. */
  storedValues: JsonObject;
  /** The player's controls, where they are not simply those that are stored. */
  bindings: JsonObject;
  /** The strings of the player's language. */
  translations: Strings;
  /** Fills in the prompts, such as `{action:jump}`, in one of the game's strings. */
  fillPrompts(template: string): string;
  tuning: Tuning;
  /** While this is true, neither the menu nor the game takes input. */
  isInputHeld: boolean;
  /** The actions that have been added to a running menu. */
  addedActions: readonly Action[];
}

/** A supply is derived like any field of the state, under a name that keeps it out of the view. */
export const SUPPLY_PREFIX = 'supply:';

export const supplied = <Name extends keyof Supplies>(
  state: object,
  name: Name,
): Supplies[Name] | undefined => Reflect.get(state, SUPPLY_PREFIX + name);

/** The actions that a menu was made with, and any added since. */
export const actionsIn = (state: object, fixed: readonly Action[]) => [
  ...fixed,
  ...(supplied(state, 'addedActions') ?? []),
];
