import type { Delivery, LoopCutter } from '../runtime/delivery.types.ts';

/** A menu's normal answer to one event comes near neither limit. */
const LONGEST_CHAIN = 10_000;
const LONGEST_QUEUE = 100_000;

/** How many links of a chain are searched for the senders that keep it going. */
const TRACED = 100;

const chainOf = (last?: Delivery, length = TRACED): Delivery[] =>
  last && length > 0 ? [...chainOf(last.cause, length - 1), last] : [];

/** The engine's own charts keep each other in step, so a loop is only ever cut at one of the game's links. */
const isFromGame = ({ from }: Delivery) => !from || from.isGameOwned;

/** Ends a chain of answers that would go on for ever, with all else that its senders have queued. */
export const cutLoop: LoopCutter = (next, queue) => {
  const isEndless = next.depth > LONGEST_CHAIN || queue.length > LONGEST_QUEUE;
  if (!isEndless || !isFromGame(next)) return undefined;
  const chain = chainOf(next);
  const senders = new Set(chain.filter(isFromGame).map(({ from }) => from));
  for (const waiting of queue.splice(0)) if (!senders.has(waiting.from)) queue.push(waiting);
  const links = chain.map(
    ({ from, event }) => `${from ? `"${from.id}"` : 'a callback'} sends "${event.type}"`,
  );
  return new Error(
    `These answer each other for ever, and were stopped: ${[...new Set(links)].join(', ')}.`,
  );
};
