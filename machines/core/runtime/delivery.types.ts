import type { EventObject } from 'xstate';

/** An event on its way through the bus. */
export interface Delivery {
  event: EventObject;
  /** The chart that emitted the event. Absent for an event from a callback or from the game. */
  from?: { id: string; isGameOwned?: boolean };
  /** The delivery that this one answers. */
  cause?: Delivery;
  /** The length of that chain of answers, once a loop cutter has counted it. */
  depth?: number;
}

/** What a loop cutter needs of its menu. */
export interface LoopTools {
  /** `getNesting` counts the listeners that are inside a `send` of their own. */
  publisher: { getNesting(): number };
  clock: { setTimeout(fire: () => void, ms: number): unknown };
  reportError(error: unknown): void;
}

/** Sees each delivery first. If it returns true, the event is dropped. */
export type LoopCutter = (
  next: Delivery,
  queue: Delivery[],
  tools: LoopTools,
  recipients: readonly object[],
) => boolean;
