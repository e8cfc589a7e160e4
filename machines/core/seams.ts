// The ways in which features reach each other.

/**
 * Names a feature that another cannot work without. Every feature is a `Need`. A feature that takes
 * arguments is named by its id alone, and the game adds it.
 *
 * @example
 * const BANK: Need<{ pay(coins: number): boolean }> = { id: 'bank' };
 */
export interface Need<Offer = unknown> {
  readonly id: string;
  /** This only carries the type of what the feature `offers`, and is never set. */
  readonly offerType?: Offer;
}

export const idOfNeed = (need: Need | string) => (typeof need === 'string' ? need : need.id);

/** What one feature adds at an extension point. */
export interface Extension {
  readonly point: unknown;
  readonly value: unknown;
}

/** Call it with what you add, and return the result among your `extensions`. */
export type ExtensionPoint<Value> = (value: Value) => Extension;

/**
 * Declares a place at which other features can extend yours. `extensionsAt` gives what they added.
 *
 * @example
 * export const discount = extensionPoint<(price: number) => number>();
 */
export function extensionPoint<Value>(): ExtensionPoint<Value> {
  const point = (value: Value): Extension => ({ point, value });
  return point;
}
