import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { required, STALL_MS } from '../../../core/service.ts';

export type ExitEvent =
  | { type: 'exit.request' }
  /** Closes the news that the game is still running, or calls off an exit that waits. */
  | { type: 'exit.dismiss' }
  /** Quits without waiting any longer for a write that has stalled. */
  | { type: 'exit.force' };

/** Asks the platform to quit, once all is written. To hear back means that the game still runs. */
export const exitMachine = setup({
  types: {} as {
    events: ExitEvent | { type: 'writing.cleared' | 'write.failed' };
    emitted: { type: 'menu.pause' };
  },
  actors: { quit: required<undefined, void>() },
  delays: { stall: STALL_MS },
  guards: { isWriting: () => false },
  actions: { openMenu: emit({ type: 'menu.pause' }) },
}).createMachine({
  id: 'exit',
  initial: 'idle',
  states: {
    idle: {
      on: { 'exit.request': [{ guard: 'isWriting', target: 'finishing' }, { target: 'quitting' }] },
    },
    finishing: {
      entry: 'openMenu',
      on: { 'writing.cleared': 'quitting', 'write.failed': 'idle', 'exit.dismiss': 'idle' },
      initial: 'expected',
      states: {
        expected: { after: { stall: 'stalled' } },
        stalled: { on: { 'exit.force': '#exit.quitting' } },
      },
    },
    quitting: { invoke: { id: 'quit', src: 'quit', onDone: 'refused', onError: 'refused' } },
    refused: { on: { 'exit.dismiss': 'idle' } },
  },
});
