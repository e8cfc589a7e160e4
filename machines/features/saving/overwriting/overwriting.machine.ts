import { type AnyEventObject, assign, emit } from 'xstate';
import { eventAsParams, setup } from '../../../core/chart-setup.ts';
import { present } from '../../../core/present.ts';

/**
 * `consent` is emitted if the player agrees to overwrite the save in `file`, which they know as
 * `name`.
 */
export type Question = {
  type: 'overwrite.ask';
  file: string;
  name: string;
  consent: AnyEventObject;
};

export type OverwriteEvent =
  /** Agrees to overwrite the save in `view.overwriting`. */
  | { type: 'overwrite.confirm' }
  /** Closes the question, and leaves that save as it is. */
  | { type: 'overwrite.cancel' };

/** Holds one question at a time, until it is answered or its scene ends. */
export const overwritingMachine = setup({
  types: {} as {
    context: { question: Question | null };
    events:
      | Question
      | OverwriteEvent
      | { type: 'loading.started' | 'scene.starting' | 'scene.left' };
    emitted: AnyEventObject;
  },
  actions: {
    remember: assign((_, question: Question) => ({ question })),
    forget: assign({ question: null }),
    goAhead: emit(({ context }) => present(context.question).consent),
    openMenu: emit({ type: 'menu.pause' }),
  },
}).createMachine({
  id: 'overwriting',
  context: { question: null },
  initial: 'idle',
  on: {
    'overwrite.ask': {
      target: '.asking',
      actions: [{ type: 'remember', params: eventAsParams }, 'openMenu'],
    },
  },
  states: {
    idle: { entry: 'forget' },
    asking: {
      on: {
        'overwrite.confirm': { target: 'idle', actions: 'goAhead' },
        'overwrite.cancel': 'idle',
        // The question was about a scene that is ending.
        'loading.started': 'idle',
        'scene.starting': 'idle',
        'scene.left': 'idle',
      },
    },
  },
});
