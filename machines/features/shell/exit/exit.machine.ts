import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { STALL_MS, service } from '../../../core/service.ts';

export type ExitEvent =
  /** Quits the game once pending writes have finished. A failed write cancels it. */
  | { type: 'exit.request' }
  /** Closes the message that the game is still running, or cancels an exit that waits. */
  | { type: 'exit.dismiss' }
  /** Quits without waiting any longer for a write that has stalled. */
  | { type: 'exit.force' };

/** Asks the platform to quit, once all is written. If the platform answers, the game is still running. */
export const createExitMachine = ({
  platform,
  hasTag,
  delays: { stall = STALL_MS },
}: FeatureTools) =>
  setup({
    types: {} as {
      events: ExitEvent | { type: 'writing.cleared' | 'write.failed' };
      emitted: { type: 'menu.pause' };
    },
    actors: { quit: service((_: undefined) => platform.quit()) },
    delays: { stall },
    guards: { isWriting: () => hasTag('writing') },
    actions: { openMenu: emit({ type: 'menu.pause' }) },
  }).createMachine({
    id: 'exit',
    initial: 'idle',
    states: {
      idle: {
        on: {
          'exit.request': [{ guard: 'isWriting', target: 'finishing' }, { target: 'quitting' }],
        },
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
