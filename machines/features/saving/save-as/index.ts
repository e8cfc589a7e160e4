import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { link } from '../../../core/pages/blueprints.ts';
import type { Page, PageTools } from '../../../core/pages/element.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { t } from '../../../core/text/text.ts';
import { overwriting } from '../overwriting/index.ts';
import { MAX_NAME_LENGTH } from '../saves/new-game.page.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { freeFileName, safeFileName, stemOf } from '../store/file-names.ts';
import type { Repository } from '../store/repository.ts';
import {
  type Input,
  nameOf,
  type SaveAsEvent,
  saveAsMachine,
  saveAsSetup,
} from './save-as.machine.ts';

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

/** Save as, in the pause menu. A name that a save has already is asked about first. */
export function saveAs() {
  const feature: Feature<unknown, SaveAsEvent> = defineFeature({
    id: 'saveAs',
    machine: saveAsMachine,
    needs: ['saves', 'playthrough'],
    strings: { 'saveAs.title': 'Save as' },
    pages: [page],
    entries: [
      {
        page: PAUSE,
        order: 72,
        elements: ({ scene }) => [scene?.canSave && link('SaveAs', t('saveAs.title'))],
      },
    ],
    setup({ use, getState, reportError }) {
      const [{ source }, { getOpen }] = [
        use<Repository>('saves'),
        use<PlaythroughOffer>('playthrough'),
      ];
      /** Of several saves with that name, the one in play is meant. */
      function rivalOf(event: Input) {
        const named = getState().saves.slots.filter(({ name }) => name.trim() === nameOf(event));
        return named.find(({ file }) => file === getOpen()?.file) ?? named[0];
      }
      const request = (
        event: Input,
        file = safeFileName(nameOf(event) + source.extension, source.extension),
      ) => ({
        type: 'scene.save',
        as: { file, name: nameOf(event) },
      });
      return {
        guards: {
          isTaken: ({ event }) => rivalOf(event) !== undefined,
          showsItsPage: () => getState().stack.at(-1) === 'SaveAs',
        },
        actions: {
          refuse: () => reportError(new TypeError('"save.as" needs a name.')),
          saveUnderNewName: saveAsSetup.emit(({ event }) => request(event)),
          askToOverwrite: saveAsSetup.emit(({ event }) => ({
            type: 'overwrite.ask',
            file: rivalOf(event)?.file,
            name: nameOf(event),
            consent: { ...request(event, rivalOf(event)?.file), resolve: 'overwrite' },
          })),
          announceName: saveAsSetup.enqueueActions(({ enqueue }) => {
            const name = getOpen()?.newName;
            if (name !== undefined && name !== getState().scene?.name)
              enqueue.emit({ type: 'scene.renamed', name });
          }),
        },
      };
    },
  });
  return [overwriting, feature];
}
