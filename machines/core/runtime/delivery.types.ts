import type { EventObject } from 'xstate';

/** An event on its way through the bus. */
export interface Delivery {
  event: EventObject;
  /** The chart that emitted the event. Absent for an event from a callback or from the game. */
  from?: { id: string; isGameOwned?: boolean };
  /** The delivery that this one answers. `depth` is the length of that chain of answers. */
  cause?: Delivery;
  depth: number;
}

/** What a loop cutter needs of its menu. */
export interface LoopTools {
  /** `getNesting` counts the listeners that are inside a `send` of their own. */
  publisher: { getNesting(): number };
  reportError(error: unknown): void;
}

/** Sees each delivery first. If it returns true, the event is dropped. */
export type LoopCutter = (next: Delivery, queue: Delivery[], tools: LoopTools) => boolean;
