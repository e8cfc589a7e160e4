import type { EventObject } from 'xstate';

/** Nothing that a menu does in answer to one event comes near either. */
const LONGEST_CHAIN = 10_000;
const LONGEST_QUEUE = 100_000;

/** How many links of a chain are searched for those who keep it going. */
const TRACED = 100;

/** An event on its way. */
export interface Delivery<Sender> {
  event: EventObject;
  /** The chart that has emitted it. An event from a callback or from the game has none. */
  from?: Sender;
  /** The delivery that it answers, and how many of those lie behind it. */
  cause?: Delivery<Sender>;
  depth: number;
}

export const isEndless = ({ depth }: Delivery<unknown>, waiting: number) =>
  depth > LONGEST_CHAIN || waiting > LONGEST_QUEUE;

/** The last links of the chain that has led to a delivery. */
export const chainOf = <Sender>(last?: Delivery<Sender>, length = TRACED): Delivery<Sender>[] =>
  last && length > 0 ? [...chainOf(last.cause, length - 1), last] : [];

export function endlessAnswers(chain: readonly Delivery<{ id: string }>[]) {
  const links = chain.map(
    ({ from, event }) => `${from ? `"${from.id}"` : 'a callback'} sends "${event.type}"`,
  );
  return new Error(
    `These answer each other for ever, and were stopped: ${[...new Set(links)].join(', ')}.`,
  );
}
