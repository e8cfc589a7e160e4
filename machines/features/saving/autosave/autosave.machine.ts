import { and, or } from 'xstate';
import { autosaveSetup } from './autosave.setup.ts';

export const ENDINGS = [
  'scene.leave',
  'scene.load',
  'save.load',
  'example.load',
  'exit.request',
] as const;

const onEndings = <const Transition>(transition: Transition) =>
  Object.fromEntries(ENDINGS.map((type) => [type, transition]));

const takeState = ['takeState', 'restartInterval', 'noteNewer'] as const;
const count = { guard: 'isPlayingASave', target: '.counting' } as const;
const fail = [
  { guard: 'isAwaited', target: 'asking', actions: 'rememberFailure' },
  { guard: 'isFirstFailure', target: 'idle', actions: ['announceFailure', 'rememberFailure'] },
  { target: 'idle', actions: 'rememberFailure' },
] as const;

/** The interval is one of playing time: it goes on where it was when the game does. */
const interval = autosaveSetup.createStateConfig({
  initial: 'paused',
  on: {
    'menu.hidden': count,
    'menu.shown': '.paused',
    'scene.started': [{ ...count, actions: 'restartInterval' }, { target: '.paused' }],
  },
  states: {
    paused: {},
    counting: {
      after: {
        autosave: { target: 'counting', reenter: true, actions: ['restartInterval', 'askForOne'] },
      },
    },
  },
});

const save = autosaveSetup.createStateConfig({
  on: {
    'saves.scanned': { actions: 'checkSave' },
    'save.deleted': { actions: 'checkSave' },
    'scene.started': { actions: 'checkSave' },
  },
});

const work = autosaveSetup.createStateConfig({
  initial: 'starting',
  on: {
    ...onEndings({
      guard: and(['canAutosave', 'endsPlaythrough']),
      actions: [...takeState, 'hold'],
    }),
    'autosave.now': { guard: 'canAutosave', actions: takeState },
    // At both ends, as the next level may have nothing to save, or never start.
    'loading.started': { guard: 'isLevelChange', actions: 'askForOne' },
    'scene.started': { guard: or(['isNextLevel', 'isRestored']), actions: 'askForOne' },
    'save.deleted': { actions: 'dropNote' },
  },
  states: {
    starting: { always: [{ guard: 'hasLastMoments', target: 'recovering' }, { target: 'idle' }] },
    // Continue must find what the last window closed on, but Main waits only so long.
    recovering: {
      tags: 'saving',
      invoke: {
        id: 'recoverAutosaves',
        src: 'recoverAutosaves',
        onDone: { target: '.listing', actions: 'rescan' },
        onError: { target: '.listing', actions: ['announceFailure', 'rescan'] },
      },
      after: { stall: { target: 'idle', actions: 'announceFailure' } },
      initial: 'storing',
      states: {
        storing: { tags: 'starting', after: { patience: 'overdue' } },
        overdue: {},
        listing: { tags: 'starting', on: { 'saves.scanned': '#autosave.work.idle' } },
      },
    },
    idle: {
      always: [
        { guard: 'hasNewer', target: 'writing' },
        { guard: 'isAwaited', actions: ['letGoAhead', 'forgetWaiting'] },
      ],
    },
    writing: {
      tags: ['saving', 'writing'],
      entry: 'forgetNewer',
      invoke: {
        id: 'writeAutosave',
        src: 'writeAutosave',
        input: ({ context: { waiting } }) =>
          waiting?.type === 'save.load' ? waiting.from : undefined,
        onDone: [
          {
            guard: 'hasWritten',
            target: 'idle',
            actions: ['forgetFailure', 'rescan', 'announceWritten'],
          },
          { target: 'idle', actions: 'forgetFailure' },
        ],
        onError: [
          // Another window has written to this save, so the two go on in a save each.
          { guard: 'isConflict', target: 'idle', actions: ['forgetNewer', 'saveAsCopy'] },
          { guard: 'hasNewer', target: 'idle' },
          ...fail,
        ],
      },
      after: { stall: { target: 'stalled', actions: 'abandonWrite' } },
    },
    stalled: { entry: 'forgetNewer', always: fail },
    // The scene goes on until the player has answered.
    asking: {
      entry: 'openMenu',
      always: { guard: 'hasNewer', target: 'writing' },
      on: {
        'autosave.discard': { target: 'idle', actions: 'dropNote' },
        'autosave.cancel': { target: 'idle', actions: 'forgetWaiting' },
      },
    },
  },
});

/** Stores the running scene beside its save: now and then, at each level, and before it ends. */
export const autosaveMachine = autosaveSetup.createMachine({
  id: 'autosave',
  context: { waiting: null, hasLostSave: false, hasNewer: false, failure: null },
  type: 'parallel',
  states: { interval, save, work },
});
