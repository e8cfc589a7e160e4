import { assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';

export type ModEvent =
  | { type: 'mod.switch'; on: boolean }
  | { type: 'mod.fail'; cause: string }
  | { type: 'mod.acknowledge' }
  | { type: 'mod.remove' };

/** One mod's life. Whatever it has added lasts exactly as long as `on`. */
export const modMachine = setup({
  types: {} as {
    context: { cause: string };
    events: ModEvent;
    emitted: { type: 'mod.install' | 'mod.uninstall' };
  },
  guards: { isSwitchedOn: ({ event }) => event.type === 'mod.switch' && event.on },
  actions: {
    rememberCause: assign(({ event }) => (event.type === 'mod.fail' ? { cause: event.cause } : {})),
    // These are emitted, because a mod's code may make charts of its own, which an action must not
    // do.
    install: emit({ type: 'mod.install' }),
    uninstall: emit({ type: 'mod.uninstall' }),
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
      on: { 'mod.switch': [{ guard: 'isSwitchedOn' }, { target: 'off' }] },
      initial: 'telling',
      states: { telling: { on: { 'mod.acknowledge': 'told' } }, told: {} },
    },
    removed: { type: 'final' },
  },
});
