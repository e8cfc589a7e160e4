import { type AnyEventObject, emit } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import { provided } from '../../../core/service.ts';

/** Stores the running scene as a save of that name, and plays on in that one. */
export type SaveAsEvent = { type: 'save.as'; name: string };

export type Input = SaveAsEvent | { type: 'scene.saving' | 'scene.saved' };

export const nameOf = (event: Input) =>
  'name' in event && typeof event.name === 'string' ? event.name.trim() : '';

export const saveAsSetup = setup({
  types: {} as { events: Input; emitted: AnyEventObject },
  guards: {
    isBlank: ({ event }) => nameOf(event) === '',
    /** Provided: a save in the list has that name. */
    isTaken: (_: { event: Input }) => false,
    /** Provided. */
    showsItsPage: () => false,
  },
  actions: {
    closePage: emit({ type: 'page.back' }),
    /** Provided: tells the developer. */
    refuse: () => {},
    askToOverwrite: provided,
    saveUnderNewName: provided,
    /** Tells the scene what its save is called now. */
    announceName: provided,
  },
});

/** Turns a name into a save of the scene, and asks first where that name is taken. */
export const saveAsMachine = saveAsSetup.createMachine({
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
