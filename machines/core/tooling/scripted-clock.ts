interface Timer {
  name: string;
  due: number;
  fire(): void;
}

/** Time that passes only when told to. */
export interface ScriptedClock {
  now(): number;
  /** The names of the delays that are running, the soonest first. */
  timers(): string[];
  advance(ms: number): void;
  /** Advances until the named delay has fired. Throws where it is not running. */
  advanceTo(name: string): void;
}

export function createScriptedClock() {
  const timers = new Set<Timer>();
  let now = 0;
  const bySoonest = () => [...timers].sort((a, b) => a.due - b.due);

  function find(name: string): Timer {
    const timer = bySoonest().find((candidate) => candidate.name === name);
    if (!timer) throw new Error(`No "${name}" delay is running.`);
    return timer;
  }

  function fire(timer: Timer) {
    timers.delete(timer);
    now = Math.max(now, timer.due);
    timer.fire();
  }

  function advance(ms: number) {
    const end = now + ms;
    for (let next = bySoonest()[0]; next && next.due <= end; next = bySoonest()[0]) fire(next);
    now = end;
  }

  return {
    advance,
    now: () => now,
    rewind() {
      timers.clear();
      now = 0;
    },
    timers: () => bySoonest().map(({ name }) => name),
    advanceTo: (name: string) => advance(find(name).due - now),
    /**
     * Fires one delay out of turn, because a replay knows the order of the timers but not their
     * times.
     */
    fire: (name: string) => fire(find(name)),
    setTimeout(callback: () => void, ms: number, name = 'timer') {
      const timer = { name, due: now + ms, fire: callback };
      timers.add(timer);
      return timer;
    },
    clearTimeout: (timer: Timer) => void timers.delete(timer),
  };
}

/** Lets the chains of promises that a settled service sets off run to their ends. */
export async function drainMicrotasks() {
  for (let turn = 0; turn < 24; turn++) await undefined;
}
