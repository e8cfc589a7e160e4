import type { AnyActorRef } from 'xstate';
import type { Tap } from '../core/runtime/internals.ts';
import type { Gateway, ServiceCall } from '../core/service.ts';
import type { MenuOptions } from './options.ts';

type Clock = NonNullable<MenuOptions['clock']>;
type Batch = (change: () => void) => void;

/** Passes each service call through the taps, the last added first. */
export const tappedGateway =
  (taps: ReadonlySet<Tap>, batch: Batch): Gateway =>
  (call, run) => {
    const through = [...taps].reduce(
      (next, { call: tap }) => (tap ? (passed: ServiceCall) => tap(passed, next) : next),
      run,
    );
    return through({ ...call, report: (event) => batch(() => call.report(event)) });
  };

/** XState tells a clock no name, but it lists the delay last just before it sets the timer. */
function newestDelay({ system }: AnyActorRef): string {
  const scheduled = Object.values(system.getSnapshot()._scheduledEvents).at(-1);
  return scheduled?.event.type.split('.')[2] ?? '';
}

/** A clock whose timers have names. A scripted clock takes the name as a third argument. */
export const tappedClock = (
  clock: Clock | undefined,
  taps: ReadonlySet<Tap>,
  batch: Batch,
  getRoot: () => AnyActorRef,
): Clock => ({
  setTimeout(fire, ms) {
    const name = newestDelay(getRoot());
    const onTime = () => {
      for (const tap of taps) tap.timer?.(name);
      batch(fire);
    };
    const named = clock as { setTimeout(fire: () => void, ms: number, name: string): unknown };
    return clock ? named.setTimeout(onTime, ms, name) : setTimeout(onTime, ms);
  },
  clearTimeout: (id) => (clock ? clock.clearTimeout(id) : clearTimeout(id)),
});
