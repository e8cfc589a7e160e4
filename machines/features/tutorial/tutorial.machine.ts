import { emit, setup } from 'xstate';
import { required } from '../../core/service.ts';

export type TutorialEvent =
  /** Gives the version that the player last accepted. */
  | { type: 'tutorial.check'; storedVersion: number }
  | { type: 'tutorial.accept' }
  | { type: 'tutorial.dismiss' };

/** Offers the tutorial to a player who has not accepted its current version. */
export const tutorialMachine = setup({
  types: {
    input: {} as { version: number },
    context: {} as { version: number },
    events: {} as TutorialEvent,
    emitted: {} as { type: 'tutorial.accepted' },
  },
  actors: { storeTutorialVersion: required<number, void>('storeTutorialVersion') },
  guards: {
    isBehind: ({ context, event }) =>
      event.type === 'tutorial.check' && event.storedVersion < context.version,
  },
  actions: { announceAccepted: emit({ type: 'tutorial.accepted' }) },
}).createMachine({
  id: 'tutorial',
  context: ({ input }) => input,
  initial: 'unchecked',
  states: {
    unchecked: {
      on: {
        'tutorial.check': [{ guard: 'isBehind', target: 'prompting' }, { target: 'available' }],
        'tutorial.accept': 'storing',
      },
    },
    prompting: { on: { 'tutorial.accept': 'storing', 'tutorial.dismiss': 'available' } },
    available: { on: { 'tutorial.accept': 'storing' } },
    storing: {
      invoke: {
        id: 'storeTutorialVersion',
        src: 'storeTutorialVersion',
        input: ({ context }) => context.version,
        onDone: { target: 'available', actions: 'announceAccepted' },
        // A failed write only means that the prompt comes back next time.
        onError: { target: 'available', actions: 'announceAccepted' },
      },
    },
  },
});
