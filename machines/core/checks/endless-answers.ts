import type { Delivery, LoopCutter } from '../runtime/delivery.types.ts';

/** A menu's normal answer to one event comes near neither limit. */
const LONGEST_CHAIN = 10_000;
const LONGEST_QUEUE = 100_000;

/** No timer is set for a shorter chain, so that a menu at rest runs none. */
const SUSPECT_CHAIN = 1000;

/** A listener's `send` calls the listeners again, so such a loop must end before the stack does. */
const DEEPEST_NESTING = 500;

/** How many links of a chain are searched for the senders that keep it going. */
const TRACED = 100;

const chainOf = (last?: Delivery, length = TRACED): Delivery[] =>
  last && length > 0 ? [...chainOf(last.cause, length - 1), last] : [];

/** The engine's own charts keep each other in step, so a loop is only ever cut at one of the game's links. */
const isFromGame = ({ from }: Delivery) => !from || from.isGameOwned;

function endless(loop: readonly Delivery[]) {
  const links = loop.map(
    ({ from, event }) => `${from ? `"${from.id}"` : 'a callback'} sends "${event.type}"`,
  );
  return new Error(
    `These answer each other for ever, and were stopped: ${[...new Set(links)].join(', ')}.`,
  );
}

/** By a menu's queue, the last delivery that each chart has had since timers last had their turn. */
const histories = new WeakMap<object, Map<object, Delivery>>();

/**
 * A chart that emits by itself, as when its promise has resolved, is answering what it heard last.
 * Such a chain freezes nothing if timers can run between its links, so a timer breaks it.
 */
function measureChain(...[next, queue, { clock }, recipients]: Parameters<LoopCutter>) {
  const heard = histories.get(queue) ?? new Map<object, Delivery>();
  histories.set(queue, heard);
  next.cause ??= next.from && heard.get(next.from);
  next.depth = (next.cause?.depth ?? 0) + 1;
  for (const recipient of recipients) heard.set(recipient, next);
  // A game's clock may stand still, or run without the real one.
  if (next.depth === SUSPECT_CHAIN)
    for (const each of [clock, globalThis]) each.setTimeout(() => heard.clear(), 0);
  return next.depth;
}

/** Ends a chain of answers, with all else that its senders have queued. */
const cutChain: LoopCutter = (next, queue, tools, recipients) => {
  const length = measureChain(next, queue, tools, recipients);
  const isEndless = length > LONGEST_CHAIN || queue.length > LONGEST_QUEUE;
  if (!isEndless || !isFromGame(next)) return false;
  const chain = chainOf(next);
  const senders = new Set(chain.filter(isFromGame).map(({ from }) => from));
  for (const waiting of queue.splice(0)) if (!senders.has(waiting.from)) queue.push(waiting);
  tools.reportError(endless(chain));
  return true;
};

/** By a menu's queue, what was delivered in the deepest rounds of its listeners. */
const traces = new WeakMap<object, { loop: Delivery[]; isCut: boolean }>();

/** Ends a loop through listeners. Its events stay cut until all of those listeners have returned. */
const cutNesting: LoopCutter = (next, queue, { publisher, reportError }) => {
  const nesting = publisher.getNesting();
  if (nesting === 0) traces.delete(queue);
  const trace = traces.get(queue) ?? { loop: [], isCut: false };
  if (trace.isCut)
    return !next.from && trace.loop.some(({ event }) => event.type === next.event.type);
  if (nesting <= DEEPEST_NESTING - TRACED) return false;
  trace.loop.push(next);
  trace.isCut = nesting > DEEPEST_NESTING && !next.from;
  traces.set(queue, trace);
  if (trace.isCut) reportError(endless(trace.loop));
  return trace.isCut;
};

export const cutLoop: LoopCutter = (...args) => cutChain(...args) || cutNesting(...args);
