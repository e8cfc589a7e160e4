import { and, not } from 'xstate';
import { eventAsParams } from '../../../core/chart-setup.ts';
import { present } from '../../../core/present.ts';
import { loadingSetup } from './loading.setup.ts';

const startLoad = {
  target: '#loading.working',
  actions: [{ type: 'rememberRequest', params: eventAsParams }, 'announceStart', 'showLoadingPage'],
} as const;
const requests = { 'scene.load': startLoad, 'save.load': startLoad, 'example.load': startLoad };
const retry = { target: '#loading.working', reenter: true, actions: 'discardScene' } as const;
const cancel = { target: '#loading.cancelling' } as const;
const fail = { target: '#loading.failed', actions: 'rememberError' } as const;
const read = { target: 'advancing', reenter: true, actions: 'showReading' } as const;
const returnToMain = ['forgetScenes', 'showMain', 'announceReady'] as const;
/** Nothing may cover the Loading page, and Back gives the load up. */
const keepPage = {
  'page.show': { guard: 'isOtherPage', actions: 'ignore' },
  'page.back': { actions: 'askToCancel' },
} as const;
/** A second press on the button that began the load would land on the Loading page's Back. */
const ignoreMashing = { 'input.intent': { guard: 'isRapidConfirm', actions: 'ignore' } } as const;
const advance = [
  { guard: 'isReady', target: 'holding' },
  { guard: 'hasAdvanced', target: 'advancing', reenter: true, actions: 'showProgress' },
] as const;

/** Reads a save, loads its scene, holds at 100% and activates the scene once. */
export const loadingMachine = loadingSetup.createMachine({
  id: 'loading',
  context: ({ input }) => ({
    readyAt: input?.readyAt ?? 0.9,
    request: null,
    target: null,
    progress: 0,
    read: 0,
    percent: 0,
    error: null,
    running: null,
    ended: null,
  }),
  initial: 'idle',
  on: { 'scene.renamed': { actions: 'rename' } },
  states: {
    idle: { on: requests },
    working: {
      type: 'parallel',
      tags: ['shown', 'loading'],
      entry: 'startOver',
      // The running scene ends at the activation, so it has to have been saved by then.
      always: { guard: and(['isHeldAndLoaded', not('isSaving')]), target: 'activating' },
      on: {
        ...keepPage,
        ...ignoreMashing,
        'loading.cancel': cancel,
        'loading.retry': retry,
        'saving.cleared': {},
      },
      states: {
        scene: {
          initial: 'starting',
          states: {
            starting: {
              always: [
                { guard: 'isSaving', target: 'waiting' },
                { guard: 'namesScene', target: 'loading' },
                { target: 'reading' },
              ],
            },
            waiting: { on: { 'saving.cleared': 'starting', 'save.failed': cancel } },
            reading: {
              invoke: {
                id: 'readSave',
                src: 'readSave',
                input: ({ context, self }) => ({
                  ...present(context.request?.type === 'scene.load' ? null : context.request),
                  report: self.send,
                }),
                onDone: {
                  target: 'loading',
                  actions: { type: 'learnOfScene', params: ({ event }) => event.output },
                },
                onError: { ...fail, actions: 'rememberReadError' },
              },
            },
            loading: {
              invoke: {
                id: 'loadScene',
                src: 'loadScene',
                input: ({ context, self }) => ({
                  ...present(context.target),
                  report: self.send,
                }),
                onDone: {
                  target: 'loaded',
                  actions: { type: 'learnOfScene', params: ({ event }) => event.output },
                },
                onError: fail,
              },
            },
            loaded: { id: 'loaded' },
          },
        },
        bar: {
          initial: 'advancing',
          states: {
            advancing: {
              always: { guard: 'hasLoaded', target: 'holding' },
              after: { stall: 'stalled' },
              on: { 'loading.progress': advance, 'loading.reading': read },
            },
            stalled: {
              tags: 'stalled',
              always: { guard: 'hasLoaded', target: 'holding' },
              on: { 'loading.progress': advance, 'loading.reading': read },
            },
            holding: { entry: 'showFull', after: { hold: 'held' } },
            held: {
              id: 'held',
              initial: 'waiting',
              states: { waiting: { after: { stall: 'overdue' } }, overdue: { tags: 'stalled' } },
            },
          },
        },
      },
    },
    activating: {
      tags: ['shown', 'loading'],
      entry: ['endScene', 'makeWay', 'announceStarting'],
      invoke: {
        id: 'activateScene',
        src: 'activateScene',
        onDone: 'active',
        onError: { ...fail, actions: ['rememberError', 'announceAborted'] },
      },
      on: keepPage,
      initial: 'starting',
      states: {
        starting: { after: { stall: 'stalled' } },
        stalled: {
          tags: 'stalled',
          on: {
            'loading.cancel': { ...cancel, actions: 'announceAborted' },
            'loading.retry': { ...retry, actions: ['discardScene', 'announceAborted'] },
          },
        },
      },
    },
    active: {
      entry: ['rememberRunning', 'hideMenu', 'announceScene'],
      on: { ...requests, 'scene.leave': 'leaving' },
    },
    leaving: {
      entry: ['endScene', 'announceLeft', ...returnToMain],
      always: 'idle',
    },
    failed: {
      tags: ['shown', 'loading'],
      entry: 'discardScene',
      on: { ...requests, ...keepPage, 'loading.cancel': cancel, 'loading.retry': retry },
    },
    cancelling: {
      entry: ['discardScene', 'announceCancel'],
      always: [
        // There is no pause menu to go back to.
        { guard: 'hasEndedScene', target: 'cancelled', actions: returnToMain },
        { target: 'cancelled', actions: 'closeLoadingPage' },
      ],
    },
    cancelled: {
      on: { ...requests, 'scene.leave': { guard: 'isSceneRunning', target: 'leaving' } },
    },
  },
});
