import type { AnyMenu } from '../menu.types.ts';

/**
 * XState gives a clock no timer names, but it announces each delayed event to inspectors just
 * before it sets the timer. A state's `after` is named by its delay, and any other timer by its
 * event.
 */
export function createTimerNames(menu: AnyMenu) {
  let announced: { name: string; ms: number }[] = [];
  return {
    /** Call it for each new root actor. */
    watch() {
      announced = [];
      menu.actor.system.inspect((inspected) => {
        if (inspected.type !== '@xstate.action' || !inspected.action.type.startsWith('xstate.'))
          return;
        const { delay: ms, event } = Object(inspected.action.params);
        if (typeof ms !== 'number') return;
        announced.push({ name: /^xstate\.after\.([^.]+)/.exec(event.type)?.[1] ?? event.type, ms });
      });
    },
    take(ms: number) {
      const index = announced.findIndex((timer) => timer.ms === ms);
      return index < 0 ? undefined : announced.splice(index, 1)[0]?.name;
    },
  };
}
