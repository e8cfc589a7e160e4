import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Page, PageTools } from '../../../core/pages/element.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { t } from '../../../core/text/text.ts';
import { overwriting } from '../overwriting/index.ts';
import { MAX_NAME_LENGTH } from '../saves/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import { freeFileName, SAVES, stemOf } from '../store/index.ts';
import { english } from './english.ts';
import { createSaveAsMachine, type SaveAsEvent } from './save-as.machine.ts';

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    saveAs: 'SaveAs';
  }
}

const page: Page<SaveAsEvent> = {
  id: 'SaveAs',
  title: t('saveAs.title'),
  elements({ scene, saves }) {
    // A blank field stands for a name that no save has, so one press never overwrites.
    const freeName = stemOf(
      freeFileName(
        `${scene?.name}.save`,
        saves.slots.map(({ name }) => `${name}.save`),
      ),
    );
    const submit = ({ values, send }: PageTools<SaveAsEvent>) =>
      send({ type: 'save.as', name: String(values.name).trim() || freeName });
    return [
      {
        type: 'textInput',
        id: 'name',
        name: t('new.name'),
        placeholder: freeName,
        maxLength: MAX_NAME_LENGTH,
        draft: true,
        onSubmit: submit,
      },
      { type: 'button', id: 'Save', name: t('pause.save'), variant: 'primary', onPress: submit },
    ];
  },
};

/**
 * Adds Save as to the pause menu, to save under a new name. If a save already has that name, the
 * player is asked before it is overwritten.
 *
 * @see docs/progress.md#save-as-slots-and-quicksave
 */
export function saveAs() {
  const feature: Feature<unknown, SaveAsEvent> = defineFeature({
    id: 'saveAs',
    machine: createSaveAsMachine,
    needs: [SAVES, PLAYTHROUGH, overwriting],
    strings: english,
    pages: [page],
    entries: [
      {
        page: PAUSE,
        order: 72,
        elements: ({ scene }) => [scene?.canSave && link('SaveAs', t('saveAs.title'))],
      },
    ],
  });
  return [overwriting, feature];
}
