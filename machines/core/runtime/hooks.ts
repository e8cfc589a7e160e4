import type { EventObject } from 'xstate';
import type { CoreOptions } from '../options.ts';
import type { Member } from './members.ts';

export type Clock = NonNullable<CoreOptions['clock']>;

/** Where the parts that only some games use come in: the tools, and live changes. */
export interface Hooks {
  /** A new root actor is about to start. */
  start?(): void;
  /** Returning false drops an event that was sent from outside. */
  send?(event: EventObject): boolean;
  /** A guest has been set up, and its actor is about to be made. */
  join?(guest: Member): void;
  /** The charts have come to rest, and the listeners are about to be told. */
  settled?(): void;
  /** Hears each error, before the game does. */
  error?(error: unknown): void;
  /** Takes the place of the game's clock, for timers that are set from now on. */
  clock?: Clock;
}
