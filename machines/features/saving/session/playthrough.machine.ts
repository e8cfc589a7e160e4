import { and, not } from 'xstate';
import { nothingOpen, playthroughSetup } from './playthrough.setup.ts';
import type { SaveRequest } from './playthrough.types.ts';

const refuse = { actions: 'refuse' } as const;
const save = {
  guard: and(['canSave', 'isSceneThere']),
  actions: ['takeState', 'addWrite'],
} as const;
const hold = (outlastsFailure: boolean) =>
  ({ actions: [{ type: 'hold', params: outlastsFailure }, 'openMenu'] }) as const;
const changeScene = {
  target: '#playthrough.changingScene',
  actions: ['takeFile', 'changeScene'],
} as const;

/**
 * Owns the save that is being played: which file it is, whether it has unsaved progress, the writes
 * to it, and what may end its scene. It lasts across levels that are loaded with `keepSave`.
 */
export const playthroughMachine = playthroughSetup.createMachine({
  id: 'playthrough',
  context: { ...nothingOpen, isPlaying: false },
  initial: 'closed',
  on: {
    'scene.save': refuse,
    'menu.hidden': { actions: ['followMenu', 'timePlay'] },
    'menu.shown': { actions: ['followMenu', 'timePlay'] },
    'save.renamed': { guard: 'isOwnFile', actions: 'followRename' },
    'save.deleted': { guard: 'isOwnFile', actions: 'followDelete' },
    'save.undeleted': { guard: 'isOwnDeletedFile', actions: 'followUndelete' },
  },
  states: {
    closed: { on: { 'scene.starting': changeScene, 'scene.left': { actions: 'close' } } },
    changingScene: {
      on: {
        'scene.save': { actions: 'deferWrite' },
        'scene.started': { target: 'opening', actions: 'enterScene' },
        // The last level is gone and the next never began, so the file is the only place left.
        'scene.aborted': [
          {
            guard: and(['hasFile', 'hasPlayed', 'isNextLevel']),
            target: 'open.writing',
            actions: ['takeCarriedState', 'addWrite'],
          },
          { target: 'opening' },
        ],
      },
    },
    opening: {
      always: [
        { guard: and(['hasWrites', 'canSave']), target: 'open.writing', actions: 'takeState' },
        { guard: 'hasWrites', actions: ['refuse', 'skipWrite'] },
        { guard: 'hasFile', target: 'open' },
        { target: 'closed' },
      ],
    },
    open: {
      initial: 'settled',
      on: {
        'loading.started': { actions: 'rememberLoad' },
        'loading.cancelled': { actions: 'rememberLoad' },
      },
      states: {
        settled: {
          always: [
            { guard: 'isAwaited', actions: ['letGoAhead', 'forgetWaiting'] },
            {
              guard: and(['hasNoScene', not('isLoading')]),
              target: '#playthrough.closed',
              actions: 'close',
            },
          ],
          on: {
            'scene.save': { ...save, target: 'writing' },
            'scene.starting': changeScene,
            'scene.left': { target: '#playthrough.closed', actions: 'close' },
            // The menu offers a reload as the cure for an error, so it must cost the player nothing.
            'menu.reload': {
              guard: and(['canSave', 'hasPlayed']),
              target: 'writing',
              actions: ['takeState', 'addWrite', { type: 'hold', params: true }],
            },
          },
        },
        writing: {
          // A load waits on its own page, for as long as any chart has the first of these.
          tags: ['saving', 'writing'],
          entry: 'announceSaving',
          invoke: {
            id: 'saveScene',
            src: 'saveScene',
            input: ({ context }) => context.writes[0] as SaveRequest,
            onDone: {
              target: 'written',
              actions: [
                { type: 'finishWrite', params: ({ event }) => event.output },
                'announceSaved',
              ],
            },
            onError: [
              { guard: 'isOvertaken', target: 'written', actions: 'skipWrite' },
              { target: 'failed', actions: 'rememberFailure' },
            ],
          },
          on: {
            'scene.save': save,
            'scene.leave': hold(false),
            'exit.request': hold(false),
            'menu.reload': hold(false),
            'saves.cancel': { target: '.expected', actions: 'callOff' },
          },
          initial: 'expected',
          states: {
            expected: { after: { stall: 'stalled' } },
            stalled: {
              tags: 'stalled',
              entry: 'openMenu',
              on: {
                'saves.retry': {
                  target: '#playthrough.open.written',
                  actions: ['abandonWrite', 'takeState'],
                },
                'saves.discard': {
                  target: '#playthrough.open.settled',
                  actions: ['abandonWrite', 'dropWrites'],
                },
              },
            },
          },
        },
        written: {
          always: [
            { guard: 'hasWrites', target: 'writing' },
            { target: 'settled', actions: 'releaseState' },
          ],
        },
        failed: {
          tags: 'saving',
          // The list may be what was wrong, as when the file has vanished.
          entry: ['cancelLoad', 'callOffExit', 'announceFailure', 'rescan', 'openMenu'],
          on: {
            'scene.save': [
              { ...save, target: 'writing' },
              // The state of a level that has ended is still held.
              { guard: 'hasNoScene', target: 'writing', actions: 'addWrite' },
            ],
            'saves.retry': { target: 'writing', actions: ['takeState', 'addWrite'] },
            'saves.dismiss': {
              guard: not('hasNoScene'),
              target: 'settled',
              actions: ['callOff', 'dropWrites'],
            },
            'saves.discard': { target: 'settled', actions: 'dropWrites' },
            'scene.leave': hold(true),
            'scene.load': hold(true),
            'save.load': hold(true),
            'example.load': hold(true),
            'exit.request': hold(true),
            'menu.reload': hold(true),
          },
        },
      },
    },
  },
});
