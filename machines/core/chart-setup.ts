// XState's `setup` and `enqueueActions` keep all of its action creators in a game's bundle. The engine's
// charts only ever assign, emit and raise, so these two leave the others out.
import type { ActionFunction, EventObject, MachineContext } from 'xstate';
import * as xstate from 'xstate';

export interface Enqueue<Context, Event, Emitted> {
  assign(change: Partial<Context> | ((args: { context: Context }) => Partial<Context>)): void;
  emit(event: Emitted): void;
  raise(event: Event): void;
}

/** An action that decides, as it runs, which assignments and events it is made of. */
export function enqueueActions<
  Context extends MachineContext,
  Current extends EventObject,
  Event extends EventObject,
  Emitted extends EventObject,
>(
  collect: (args: {
    context: Context;
    event: Current;
    enqueue: Enqueue<Context, Event, Emitted>;
  }) => void,
): ActionFunction<Context, Current, Event, undefined, never, never, never, never, Emitted> {
  return Object.assign(() => {}, {
    /**
     * XState calls `resolve` on its built-in actions, and then runs the actions that it returns.
     */
    resolve(
      _scope: unknown,
      snapshot: unknown,
      { context, event }: { context: Context; event: Current },
    ) {
      const actions: unknown[] = [];
      const enqueue = {
        assign: (change: MachineContext) => actions.push(xstate.assign(change)),
        emit: (notice: EventObject) => actions.push(xstate.emit(notice)),
        raise: (next: EventObject) => actions.push(xstate.raise(next)),
      };
      collect({ context, event, enqueue });
      return [snapshot, undefined, actions];
    },
  });
}

/** Typed as XState's `setup`, but only the members named here exist. */
export const setup = ((implementations: never) => ({
  createStateConfig: (config: unknown) => config,
  createMachine: (config: never) => xstate.createMachine(config, implementations),
})) as unknown as typeof xstate.setup;

/** For `params`: hands an action the event, with the type that it has at that transition. */
export const eventAsParams = <Event>({ event }: { event: Event }) => event;
