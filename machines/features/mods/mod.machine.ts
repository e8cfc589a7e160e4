import { assign, setup } from 'xstate';

export type ModEvent =
  | { type: 'mod.switch'; on: boolean }
  | { type: 'mod.fail'; cause: string }
  | { type: 'mod.acknowledge' }
  | { type: 'mod.remove' };

/** One mod's life. Whatever it has added lasts exactly as long as `on`. */
export const modMachine = setup({
  types: { context: {} as { cause: string }, events: {} as ModEvent },
  guards: { isSwitchedOn: ({ event }) => event.type === 'mod.switch' && event.on },
  actions: {
    rememberCause: assign(({ event }) => (event.type === 'mod.fail' ? { cause: event.cause } : {})),
    /** Provided: run the mod's setup, and undo it. */
    install: () => {},
    uninstall: () => {},
  },
}).createMachine({
  id: 'mod',
  context: { cause: '' },
  initial: 'off',
  on: { 'mod.remove': '.removed' },
  states: {
    off: { on: { 'mod.switch': { guard: 'isSwitchedOn', target: 'on' } } },
    on: {
      entry: 'install',
      exit: 'uninstall',
      on: {
        'mod.switch': [{ guard: 'isSwitchedOn' }, { target: 'off' }],
        'mod.fail': { target: 'failed', actions: 'rememberCause' },
      },
    },
    failed: {
      initial: 'telling',
      states: { telling: { on: { 'mod.acknowledge': 'told' } }, told: {} },
    },
    removed: { type: 'final' },
  },
});
