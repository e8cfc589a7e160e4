import { type AnyEventObject, emit } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import { SAVES, safeFileName } from '../store/index.ts';

/** Saves the running scene under this name. Later saves go to the new save. */
export type SaveAsEvent = { type: 'save.as'; name: string };

type Input = SaveAsEvent | { type: 'scene.saving' | 'scene.saved' };

const nameOf = (event: Input) =>
  'name' in event && typeof event.name === 'string' ? event.name.trim() : '';

/** Turns a name into a save of the scene, and asks first where that name is taken. */
export function createSaveAsMachine({ use, getState, reportError }: FeatureTools) {
  const { extension } = use(SAVES).source;
  const { getOpen } = use(PLAYTHROUGH);

  /** Of several saves with that name, the one in play is meant. */
  function namesakeOf(event: Input) {
    const named = getState().saves.slots.filter(({ name }) => name.trim() === nameOf(event));
    return named.find(({ file }) => file === getOpen()?.file) ?? named[0];
  }

  const request = (name: string, file = safeFileName(name + extension, extension)) => ({
    type: 'scene.save',
    as: { file, name },
  });

  return setup({
    types: {} as { events: Input; emitted: AnyEventObject },
    guards: {
      isBlank: ({ event }) => nameOf(event) === '',
      isTaken: ({ event }) => namesakeOf(event) !== undefined,
      showsItsPage: () => getState().stack.at(-1) === 'SaveAs',
    },
    actions: {
      closePage: emit({ type: 'page.back' }),
      refuse: () => reportError(new TypeError('"save.as" needs a name.')),
      saveUnderNewName: emit(({ event }) => request(nameOf(event))),
      askToOverwrite: emit(({ event }) => {
        const [name, file] = [nameOf(event), namesakeOf(event)?.file];
        return {
          type: 'overwrite.ask',
          file,
          name,
          consent: { ...request(name, file), resolve: 'overwrite' },
        };
      }),
      /** Tells the scene what its save is called now. */
      announceName: enqueueActions(({ enqueue }) => {
        const name = getOpen()?.newName;
        if (name !== undefined && name !== getState().scene?.name)
          enqueue.emit({ type: 'scene.renamed', name });
      }),
    },
  }).createMachine({
    id: 'saveAs',
    on: {
      'save.as': [
        { guard: 'isBlank', actions: 'refuse' },
        { guard: 'isTaken', actions: 'askToOverwrite' },
        { actions: 'saveUnderNewName' },
      ],
      'scene.saving': { guard: 'showsItsPage', actions: 'closePage' },
      'scene.saved': { actions: 'announceName' },
    },
  });
}
