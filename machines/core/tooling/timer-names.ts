import type { AnyMenu } from '../menu.types.ts';

/** The delays that only animate or repeat. */
export const BACKGROUND_TIMERS = [
  'blink',
  'second',
  'clickGap',
  'repeatDelay',
  'repeatRate',
  'sign',
  'warning',
  'logo',
  'roll',
  'rollHold',
  'toast',
  'backOff',
  'portalFrame',
];

/**
 * XState gives a clock no timer names, but its scheduler has the delayed event in hand while it
 * sets the timer. A state's `after` is named by its delay, and any other timer by its event.
 */
export function createTimerNames(menu: AnyMenu) {
  let name: string | undefined;
  return {
    /** Call it for each new root actor. */
    watch() {
      const { scheduler } = menu.actor.system;
      const { schedule } = scheduler;
      scheduler.schedule = (source, target, event, ...rest) => {
        name = /^xstate\.after\.([^.]+)/.exec(event.type)?.[1] ?? event.type;
        schedule(source, target, event, ...rest);
        name = undefined;
      };
    },
    /** The name of the timer that is being set. */
    get: () => name,
  };
}
