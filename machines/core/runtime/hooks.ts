import type { EventObject } from 'xstate';
import type { CoreOptions } from '../options.ts';

/** Where the parts that only some games use come in: the tools, and live changes. */
export interface Hooks {
  /** A new root actor is about to start. */
  start?(): void;
  /** Returning false drops an event that was sent from outside. */
  send?(event: EventObject): boolean;
  /** The charts have come to rest, and the listeners are about to be told. */
  settled?(): void;
  /** Gives the name of the timer that is being set. */
  nameTimer?(ms: number): string | undefined;
  /** The named timer is about to fire. */
  timer?(name: string): void;
}

type Clock = NonNullable<CoreOptions['clock']>;

/** A scripted clock takes the timer's name as a third argument. */
interface NamingClock extends Clock {
  setTimeout(fire: () => void, ms: number, name?: string): unknown;
}

/** `enter` sees what a timer sets off through every chart. */
export const hookedClock = (
  given: NamingClock | undefined,
  hooks: Hooks,
  enter: (change: () => void) => void,
): Clock => ({
  setTimeout(fire, ms) {
    const name = hooks.nameTimer?.(ms) ?? 'timer';
    function onTime() {
      hooks.timer?.(name);
      enter(fire);
    }
    return given ? given.setTimeout(onTime, ms, name) : setTimeout(onTime, ms);
  },
  clearTimeout: (id) => (given ? given.clearTimeout(id) : clearTimeout(id)),
});
