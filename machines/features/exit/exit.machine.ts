import { setup } from 'xstate';
import { required } from '../../core/service.ts';

export type ExitEvent = { type: 'exit.request' } | { type: 'exit.dismiss' };

/** Asks the platform to quit. To hear back at all means that the game is still running. */
export const exitMachine = setup({
  types: { events: {} as ExitEvent },
  actors: {
    quit: required<undefined, void>('quit'),
    finishWrites: required<undefined, void>('finishWrites'),
  },
  guards: { isWriting: () => false },
}).createMachine({
  id: 'exit',
  initial: 'idle',
  states: {
    idle: {
      on: { 'exit.request': [{ guard: 'isWriting', target: 'finishing' }, { target: 'quitting' }] },
    },
    finishing: {
      invoke: { id: 'finishWrites', src: 'finishWrites', onDone: 'quitting', onError: 'idle' },
    },
    quitting: { invoke: { id: 'quit', src: 'quit', onDone: 'refused', onError: 'refused' } },
    refused: { on: { 'exit.dismiss': 'idle' } },
  },
});
