import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { aheadOf, factsFormat } from '../saves/index.ts';
import { english } from './english.ts';
import { type OverwriteEvent, overwritingMachine } from './overwriting.machine.ts';

export interface OverwriteFields {
  /** The save that the player is being asked whether to overwrite. Null if there is none. */
  overwriting: {
    /** The save's file name. */
    file: string;
    /** The save's name, as the player sees it. */
    name: string;
  } | null;
}

/** Describes the save, as several saves may have the same name. */
function factsOf(file: string, { saves, language, translate }: MenuState) {
  const progress = aheadOf(file, saves) ?? saves.slots.find((slot) => slot.file === file);
  return progress ? factsFormat(saves.slots, language, translate)(progress) : file;
}

const cancel = { type: 'overwrite.cancel' } as const;

/** Asks before one save overwrites another. `saveAs()` and `slots()` both bring it. */
export const overwriting: Feature<OverwriteFields, OverwriteEvent> = defineFeature({
  id: 'overwriting',
  shared: true,
  machine: overwritingMachine,
  strings: english,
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
