// XState's `setup` and `enqueueActions` keep all of its action creators in a game's bundle. The engine's
// charts only ever assign, emit and raise, so these two leave the others out.
// They keep XState's types, but nothing works here that is not named below.
import * as xstate from 'xstate';

type Collect = (args: object) => void;

export const enqueueActions = ((collect: Collect) =>
  Object.assign(() => {}, {
    /** XState calls this for an action of its own kind, and then takes the actions that it gives. */
    resolve(_scope: unknown, snapshot: unknown, args: object) {
      const actions: unknown[] = [];
      const enqueue = {
        assign: (given: never) => actions.push(xstate.assign(given)),
        emit: (given: never) => actions.push(xstate.emit(given)),
        raise: (given: never) => actions.push(xstate.raise(given)),
      };
      collect({ ...args, enqueue });
      return [snapshot, undefined, actions];
    },
  })) as unknown as typeof xstate.enqueueActions;

export const setup = ((implementations: never) => ({
  assign: xstate.assign,
  emit: xstate.emit,
  enqueueActions,
  createStateConfig: (config: unknown) => config,
  createMachine: (config: never) => xstate.createMachine(config, implementations),
})) as unknown as typeof xstate.setup;
