import { type AnyEventObject, assign, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { aheadOf, factsFormat } from '../saves/rows.ts';

/** `consent` is sent on if the player agrees that the save in `file`, which they know as `name`, may go. */
export type Question = {
  type: 'overwrite.ask';
  file: string;
  name: string;
  consent: AnyEventObject;
};

export type OverwriteEvent = { type: 'overwrite.confirm' } | { type: 'overwrite.cancel' };

export interface OverwriteFields {
  /** The save that the player is being asked about. */
  overwriting: { file: string; name: string } | null;
}

const machine = setup({
  types: {} as {
    context: { question: Question | null };
    events:
      | Question
      | OverwriteEvent
      | { type: 'loading.started' | 'scene.starting' | 'scene.left' };
    emitted: AnyEventObject;
  },
  actions: {
    remember: assign({ question: ({ event }) => event as Question }),
    forget: assign({ question: null }),
    goAhead: emit(({ context }) => (context.question as Question).consent),
    openMenu: emit({ type: 'menu.pause' }),
  },
}).createMachine({
  id: 'overwriting',
  context: { question: null },
  initial: 'idle',
  on: { 'overwrite.ask': { target: '.asking', actions: ['remember', 'openMenu'] } },
  states: {
    idle: { entry: 'forget' },
    asking: {
      on: {
        'overwrite.confirm': { target: 'idle', actions: 'goAhead' },
        'overwrite.cancel': 'idle',
        // The question was about a scene that is going.
        'loading.started': 'idle',
        'scene.starting': 'idle',
        'scene.left': 'idle',
      },
    },
  },
});

/** A name alone may be that of several saves. */
function factsOf(file: string, { saves, language, translate }: MenuState) {
  const progress = aheadOf(file, saves) ?? saves.slots.find((slot) => slot.file === file);
  return progress ? factsFormat(saves.slots, language, translate)(progress) : file;
}

const cancel = { type: 'overwrite.cancel' } as const;

/** What `saveAs()` and `slots()` both bring: the question before one save takes another's place. */
export const overwriting: Feature<OverwriteFields, OverwriteEvent> = defineFeature({
  id: 'overwriting',
  shared: true,
  machine,
  strings: { 'overwrite.question': 'Overwrite {name}?' },
  view: ({ context: { question } }) => question && { file: question.file, name: question.name },
  dialogs: (state) => [
    state.overwriting && {
      // The focus starts on Cancel.
      ...dialog<OverwriteEvent>(
        'overwrite',
        t('overwrite.question', { name: state.overwriting.name }),
        factsOf(state.overwriting.file, state),
        ['cancel', cancel],
        ['saves.overwrite', { type: 'overwrite.confirm' }],
      ),
      dismiss: cancel,
    },
  ],
});
