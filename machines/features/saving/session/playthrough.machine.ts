import { and, not, or } from 'xstate';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { type Helpers, nothingOpen, type Signal, setupPlaythrough } from './playthrough.setup.ts';
import type { PlaythroughContext } from './playthrough.types.ts';
import { AUTOSAVE, ENDINGS, EXITS, LOADS, REQUESTS, SAVE } from './queue.ts';

const onEach = <const Transition>(types: readonly string[], transition: Transition) =>
  Object.fromEntries(types.map((type) => [type, transition]));

const announce = (params: Signal) => ({ type: 'announce', params }) as const;
const openMenu = announce('menu.pause');

const NEXT = '#playthrough.open.choosing';
const changeScene = {
  target: '#playthrough.changingScene',
  actions: ['changeScene', 'timePlay'],
} as const;
const close = { target: '#playthrough.closed', actions: 'close' } as const;
const retry = { target: NEXT, actions: ['retryJobs', 'takeState'] } as const;
const drop = ['dropJob', 'markUnsaved'] as const;
const hold = { actions: ['hold', openMenu] } as const;
const judgeFailure = { target: '#playthrough.open.judging', actions: 'rememberError' } as const;
const giveUpOnStall = {
  stall: { ...judgeFailure, actions: ['stopWaiting', 'rememberError'] },
} as const;

/**
 * Every ending passes this gate. Where the game autosaves, the gate adds an autosave, and the
 * ending waits for the queue.
 */
const gate = {
  guard: and([{ type: 'canTake', params: AUTOSAVE.type }, not('isLevelChange')]),
  actions: ['hold', 'autosave'],
} as const;

const write = (
  src: 'saveScene' | 'writeAutosave' | 'writeQuicksave',
  news: 'announceSaved' | 'announceSnapshot' = 'announceSnapshot',
) =>
  ({
    id: src,
    src,
    input: ({ context }: { context: PlaythroughContext }) => context,
    onDone: { target: NEXT, actions: [news, 'dropJob'] },
    onError: judgeFailure,
  }) as const;

/**
 * Owns the save that is being played: which file it is, the queue of writes to it, and whether its
 * scene may end. It lasts across levels that are loaded with `keepSave`.
 */
export const createPlaythroughMachine = (tools: FeatureTools, helpers: Helpers) =>
  setupPlaythrough(tools, helpers).createMachine({
    id: 'playthrough',
    context: { ...nothingOpen, isPlaying: false },
    initial: 'closed',
    on: {
      ...onEach(REQUESTS, { actions: 'refuse' }),
      ...onEach(['menu.hidden', 'menu.shown'], { actions: ['followMenu', 'timePlay'] }),
      'save.renamed': { guard: 'isOwnFile', actions: 'announceRenamed' },
    },
    states: {
      closed: { on: { 'scene.starting': changeScene, 'scene.left': close } },
      changingScene: {
        on: {
          'scene.save': { actions: 'enqueue' },
          'scene.started': { target: 'opening', actions: 'enterScene' },
          // The last level is gone and the next never began, so the carried state must go into the
          // file.
          'scene.aborted': [
            {
              guard: and(['hasFile', 'isCarryUnsaved', or(['hasPlayed', 'hasJobs'])]),
              target: 'open',
              actions: ['retryJobs', { type: 'takeState', params: true }],
            },
            { target: 'opening' },
          ],
        },
      },
      opening: {
        always: [
          { guard: and(['hasJobs', { type: 'canTake', params: SAVE.type }]), ...retry },
          { guard: 'hasJobs', actions: ['refuse', ...drop] },
          { guard: 'hasFile', target: 'open' },
          { target: 'closed' },
        ],
      },
      open: {
        entry: 'followFile',
        initial: 'choosing',
        on: {
          ...onEach(REQUESTS, { guard: 'canTake', actions: ['enqueue', 'takeState'] }),
          ...onEach([...LOADS, ...EXITS], gate),
          ...onEach(['loading.started', 'loading.cancelled'], { actions: 'rememberRequest' }),
          ...onEach(['save.deleted', 'save.undeleted', 'saves.scanned'], { actions: 'followFile' }),
        },
        states: {
          choosing: {
            always: [
              { guard: 'isSaveFirst', target: 'writing.save' },
              { guard: 'isAutosaveFirst', target: 'writing.autosave' },
              { guard: 'hasJobs', target: 'writing.quicksave' },
              { target: 'settled', actions: 'letGoAhead' },
            ],
          },
          settled: {
            always: [
              { guard: 'hasJobs', target: 'choosing' },
              { guard: and(['hasNoScene', not('isLoading')]), ...close },
            ],
            on: {
              'scene.starting': changeScene,
              'scene.left': close,
              // The menu offers a reload as the cure for an error, so a reload must cost the player
              // nothing.
              'menu.reload': {
                guard: and([{ type: 'canTake', params: SAVE.type }, 'hasPlayed', 'isWorthSaving']),
                actions: ['hold', 'save'],
              },
            },
          },
          writing: {
            // A load that the gate has let through waits on the Loading page for as long as
            // `saving` is set.
            tags: ['saving', 'writing'],
            on: {
              ...onEach(EXITS, [{ ...gate, actions: [...gate.actions, openMenu] }, hold]),
              'menu.reload': hold,
              'saves.cancel': { actions: 'callOff' },
            },
            initial: 'save',
            states: {
              save: {
                entry: announce('scene.saving'),
                invoke: write('saveScene', 'announceSaved'),
                initial: 'expected',
                states: {
                  expected: { after: { stall: 'stalled' } },
                  stalled: {
                    tags: 'stalled',
                    entry: openMenu,
                    on: {
                      'saves.retry': { ...retry, actions: ['stopWaiting', ...retry.actions] },
                      'saves.discard': {
                        target: NEXT,
                        actions: ['stopWaiting', ...drop, 'dropRepeats'],
                      },
                      'saves.cancel': { target: 'expected', actions: 'callOff' },
                    },
                  },
                },
              },
              autosave: {
                invoke: write('writeAutosave'),
                after: giveUpOnStall,
                on: onEach(EXITS, [gate, { actions: 'hold' }]),
              },
              quicksave: { invoke: write('writeQuicksave'), after: giveUpOnStall },
            },
          },
          // A snapshot that fails interrupts the player only where their scene was about to end.
          judging: {
            always: [
              {
                guard: and(['isAutosaveFirst', 'isConflict']),
                target: NEXT,
                actions: ['turnIntoCopy', 'takeState'],
              },
              { guard: 'isOvertaken', target: NEXT, actions: 'dropJob' },
              {
                guard: or(['isSaveFirst', 'isWaiting', and(['isLoading', not('isLevelChange')])]),
                target: 'failed',
                actions: ['failJob', 'announceSnapshot'],
              },
              { target: NEXT, actions: ['announceSnapshot', 'dropJob'] },
            ],
          },
          failed: {
            tags: 'saving',
            // The saves are scanned again, as a stale list may have caused the error, such as a
            // file that has vanished.
            entry: [
              announce('loading.cancel'),
              announce('write.failed'),
              'announceFailure',
              announce('saves.scan'),
              openMenu,
            ],
            on: {
              // A retry works without a scene too, as the state of a level that has ended is still
              // held.
              ...onEach(REQUESTS, {
                guard: and(['isRetry', or(['canTake', 'hasNoScene'])]),
                ...retry,
              }),
              ...onEach(ENDINGS, hold),
              'scene.leave': [
                { ...retry, guard: 'isAutosaveFirst', actions: ['hold', ...retry.actions] },
                hold,
              ],
              'saves.retry': retry,
              'saves.dismiss': {
                guard: not('hasNoScene'),
                target: 'choosing',
                actions: ['callOff', ...drop, announce('loading.cancel')],
              },
              'saves.discard': { target: 'choosing', actions: [...drop, 'dropRepeats'] },
            },
          },
        },
      },
    },
  });
