import type { EventObject } from 'xstate';

/** An event on its way through the bus. */
export interface Delivery {
  event: EventObject;
  /** The chart that has emitted it. An event from a callback or from the game has none. */
  from?: { id: string; isGames?: boolean };
  /** The delivery that it answers, and how many of those lie behind it. */
  cause?: Delivery;
  depth: number;
}

/** Sees each delivery first. Where it gives an error, that is reported and the event goes nowhere. */
export type LoopCutter = (next: Delivery, queue: Delivery[]) => Error | undefined;
