import type { AnyMenu } from '../menu.types.ts';

/**
 * XState tells a clock no name, but it announces each delayed event to inspectors just before it
 * sets the timer. A state's `after` goes by its delay, and any other timer by its event.
 */
export function createTimerNames(menu: AnyMenu) {
  let announced: { name: string; ms: number }[] = [];
  return {
    /** For each new root actor. */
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
