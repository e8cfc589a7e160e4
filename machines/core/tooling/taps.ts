import type { EventObject } from 'xstate';
import type { AnyMenu } from '../menu.types.ts';
import type { Clock } from '../runtime/hooks.ts';
import { type Internals, internalsOf } from '../runtime/internals.ts';
import type { Member } from '../runtime/members.ts';
import { type Border, holdsMachine, instrument, type ServiceCall } from './instrument.ts';
import { routeOuterGuards } from './outer-guards.ts';
import { createTimerNames } from './timer-names.ts';

type Step<Result> = (call: ServiceCall) => Result;

/** Carries out a service call. The inspector and the testing kit intercept calls here. */
export type Gateway = (call: ServiceCall, run: Step<Promise<unknown>>) => Promise<unknown>;

/** Sees, and may alter, all that enters a menu from outside: events, services and time. */
export interface Tap {
  /** A new root actor is about to start. */
  start?(): void;
  /**
   * Returning false drops the event. Events that elements send follow from another event, and skip
   * this.
   */
  send?(event: EventObject): boolean;
  /** Hears each event that enters the bus from outside the charts, those of elements too. */
  dispatch?(event: EventObject): void;
  call?: Gateway;
  /** Like `call`, for a callback actor, which goes on reporting until its signal aborts. */
  listen?(call: ServiceCall, run: Step<void>): void;
  /** Takes the place of the menu's clock, for timers that are set from now on. */
  clock?: Clock;
  /** Answers a guard that asks the device or the running scene. */
  guard?(name: string, ask: () => boolean): boolean;
  /** Hears what goes to `onError`. */
  error?(error: unknown): void;
  /** The named timer is about to fire. */
  timer?(name: string): void;
}

/** A scripted clock takes the timer's name as a third argument. */
interface NamingClock {
  setTimeout(fire: () => void, ms: number, name?: string): unknown;
}

interface Tapped {
  taps: Set<Tap>;
  /** The names of every chart's promise actors. They change as mods come and go. */
  readonly services: readonly string[];
}

/** Instruments the features of mods, both those that run now and those that join later. */
function instrumentGuests(internals: Internals, border: Border, taken: readonly string[]) {
  const found = new WeakMap<Member, ReturnType<typeof instrument>>();
  const running = () => (internals.guests ?? []).flatMap((guest) => found.get(guest) ?? []);
  const marking: Border = {
    call: (call, run) => border.call({ ...call, isGuest: true }, run),
    listen: (call, run) => border.listen({ ...call, isGuest: true }, run),
  };
  function join(guest: Member) {
    const inUse = [...taken, ...running().flatMap(({ names }) => names)];
    found.set(guest, instrument([guest], marking, inUse));
  }
  internals.guests?.forEach(join);
  internals.hooks.join = join;
  return () => running().flatMap(({ services }) => services);
}

function install(menu: AnyMenu): Tapped {
  const { hooks, members, clock, life } = internalsOf(menu);
  const taps = new Set<Tap>();
  const timerNames = createTimerNames(menu);

  /** Passes a call through the taps, the last added first. */
  const through =
    <Result>(tapOf: (tap: Tap) => ((call: ServiceCall, run: Step<Result>) => Result) | undefined) =>
    (call: ServiceCall, run: Step<Result>) =>
      [...taps].reduce<Step<Result>>((next, tap) => {
        const step = tapOf(tap);
        return step ? (passed) => step(passed, next) : next;
      }, run)({ ...call, report: (event) => menu.batch(() => call.report(event)) });

  const border = { call: through((tap) => tap.call), listen: through((tap) => tap.listen) };
  const { names, services } = instrument(members, border);
  const guestServices = instrumentGuests(internalsOf(menu), border, names);
  const askFirstGuards = routeOuterGuards(members, (name, guard) =>
    [...taps].reduce((ask, tap) => () => tap.guard?.(name, ask) ?? ask(), guard)(),
  );
  if (members.some(holdsMachine)) life.remake();
  const clockInUse = () => [...taps].findLast((tap) => tap.clock)?.clock ?? clock;
  hooks.send = (event) => [...taps].every((tap) => tap.send?.(event) !== false);
  const { dispatch } = life;
  life.dispatch = (event) => {
    for (const tap of taps) tap.dispatch?.(event);
    dispatch(event);
  };
  hooks.error = (error) => {
    for (const tap of taps) tap.error?.(error);
  };
  hooks.clock = {
    setTimeout(fire, ms) {
      const name = timerNames.get() ?? 'timer';
      function onTime() {
        for (const tap of taps) tap.timer?.(name);
        fire();
      }
      const inUse: NamingClock = clockInUse();
      return inUse.setTimeout(onTime, ms, name);
    },
    clearTimeout: (id) => clockInUse().clearTimeout(id),
  };
  hooks.start = () => {
    timerNames.watch();
    for (const tap of taps) tap.start?.();
    if ([...taps].some((tap) => tap.guard)) askFirstGuards();
  };
  return {
    taps,
    get services() {
      return [...services, ...guestServices()];
    },
  };
}

const TAPPED = Symbol.for('menu-machines.tapped');

/** Opens a menu to taps on the first call. A game that never calls it pays nothing for taps. */
export function tapsOf(menu: AnyMenu): Tapped {
  const holder: Internals & { [TAPPED]?: Tapped } = internalsOf(menu);
  holder[TAPPED] ??= install(menu);
  return holder[TAPPED];
}
