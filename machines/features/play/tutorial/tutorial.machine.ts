import { emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { JsonObject } from '../../../core/json.ts';
import { required } from '../../../core/service.ts';

export type TutorialEvent =
  /** Gives the version that the player last accepted. */
  | { type: 'tutorial.check'; storedVersion: number }
  | { type: 'tutorial.accept' }
  | { type: 'tutorial.dismiss' };

type Heard = { type: 'settings.restored'; values: JsonObject } | { type: 'loading.started' };

function storedVersionOf(event: TutorialEvent | Heard) {
  if (event.type === 'settings.restored') return Number(event.values.TutorialVersion);
  return 'storedVersion' in event ? event.storedVersion : Number.NaN;
}

const check = [{ guard: 'isBehind', target: 'prompting' }, { target: 'available' }] as const;
const accept = { guard: 'mayLoad', target: 'storing' } as const;
const finish = { target: 'available', actions: ['announceAccepted', 'loadTutorial'] } as const;

/** Offers the tutorial to a player who has not accepted its current version. */
export const tutorialMachine = setup({
  types: {} as {
    input: { version: number };
    context: { version: number };
    events: TutorialEvent | Heard;
    emitted: { type: 'tutorial.accepted' } | { type: 'scene.load'; scene: string };
  },
  actors: { storeTutorialVersion: required<number, void>() },
  guards: {
    isBehind: ({ context, event }) => storedVersionOf(event) < context.version,
    // A menu provides these two guards. When the chart runs alone, nothing is in its way.
    /** No other load is under way. */
    mayLoad: () => true,
    /** The prompt is being held back for a player who is going on with their game. */
    isPassedBy: () => false,
  },
  actions: {
    announceAccepted: emit({ type: 'tutorial.accepted' }),
    loadTutorial: emit({ type: 'scene.load', scene: 'Tutorial' }),
  },
}).createMachine({
  id: 'tutorial',
  context: ({ input }) => input,
  initial: 'unchecked',
  states: {
    unchecked: {
      on: {
        'tutorial.check': check,
        'settings.restored': check,
        'tutorial.accept': accept,
      },
    },
    prompting: {
      on: {
        'tutorial.accept': accept,
        'tutorial.dismiss': 'available',
        'loading.started': { guard: 'isPassedBy', target: 'available' },
      },
    },
    available: { on: { 'tutorial.accept': accept } },
    storing: {
      invoke: {
        id: 'storeTutorialVersion',
        src: 'storeTutorialVersion',
        input: ({ context }) => context.version,
        onDone: finish,
        // A failed write only means that the prompt comes back next time.
        onError: finish,
      },
    },
  },
});
