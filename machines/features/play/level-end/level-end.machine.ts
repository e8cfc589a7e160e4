import { and, assign, emit, not } from 'xstate';
import { setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import type { GuardRequest } from '../../input/input-guard/index.ts';
import type { LoadingNotice, LoadRequest, SceneId } from '../loading/index.ts';
import type { LevelEndEvent, LevelEndNotice, Outcome } from './level-end.types.ts';

type Input = LevelEndEvent | LoadingNotice | { type: 'menu.hidden' };
type Request = LoadRequest | GuardRequest | { type: 'stack.reset'; root: string; hidden?: boolean };

interface Context {
  scene: SceneId;
  outcome: Outcome | null;
}

const outcomeIn = (event: Input) =>
  event.type === 'level.win' || event.type === 'level.lose' ? event : null;

const refusal = (type: string) =>
  Object.assign(new Error(`"${type}" was refused: no scene is running.`), { name: 'NoScene' });

const onOutcome = <const Transition>(transition: Transition) => ({
  'level.win': transition,
  'level.lose': transition,
});

const over = {
  tags: 'over',
  on: { 'menu.hidden': { guard: 'hasShownPage', target: 'goingOn' } },
  initial: 'asking',
  states: {
    asking: { on: { 'scene.restart': 'retrying' } },
    retrying: { tags: 'restarting', entry: 'loadAgain', on: { 'loading.cancelled': 'asking' } },
  },
} as const;

/** Follows a level from its start to its end, and knows when it is to start again. */
export const createLevelEndMachine = ({ getState, hasTag, reportError }: FeatureTools) =>
  setup({
    types: {} as {
      context: Context;
      events: Input;
      emitted: LevelEndNotice | Request;
      tags: 'over' | 'restarting';
    },
    guards: {
      isLoading: () => hasTag('loading'),
      /** Until Won or Lost has shown, `menu.hidden` only means that the scene has started. */
      hasShownPage: () => getState().stack[0] !== PAUSE,
      hasOutcome: ({ context }) => context.outcome !== null,
      isWon: ({ context }) => context.outcome?.type === 'level.win',
    },
    actions: {
      enterScene: assign(({ event }) =>
        event.type === 'scene.starting' ? { scene: event.scene.scene } : {},
      ),
      remember: assign({ outcome: ({ context, event }) => context.outcome ?? outcomeIn(event) }),
      forget: assign({ outcome: null }),
      show: emit((_, root: string) => ({ type: 'stack.reset' as const, root })),
      guardInput: emit({ type: 'input.guard' }),
      announceWin: emit(({ context: { scene, outcome } }) => ({
        type: 'level.won' as const,
        scene,
        ...(outcome?.type === 'level.win' &&
          outcome.result !== undefined && { result: outcome.result }),
      })),
      announceLoss: emit(({ context: { scene } }) => ({ type: 'level.lost' as const, scene })),
      loadAgain: emit(({ context: { scene } }) => ({
        type: 'scene.load' as const,
        scene,
        keepSave: true,
      })),
      restorePause: emit({ type: 'stack.reset', root: PAUSE, hidden: true }),
      refuse: ({ event }) => reportError(refusal(event.type)),
    },
  }).createMachine({
    id: 'levelEnd',
    context: { scene: '', outcome: null },
    initial: 'outside',
    on: {
      'scene.starting': { target: '.starting', actions: ['forget', 'enterScene'] },
      'scene.left': '.outside',
    },
    states: {
      outside: {
        entry: 'forget',
        on: { ...onOutcome({ actions: 'refuse' }), 'scene.restart': { actions: 'refuse' } },
      },
      // A level can end while it is being activated. Its page waits, as the scene's start would
      // hide it again.
      starting: {
        on: {
          ...onOutcome({ actions: 'remember' }),
          'scene.started': 'playing',
          'scene.aborted': 'outside',
        },
      },
      playing: {
        always: [
          { guard: and(['isWon', not('isLoading')]), target: 'won' },
          { guard: and(['hasOutcome', not('isLoading')]), target: 'lost' },
        ],
        on: {
          ...onOutcome([{ guard: 'isLoading' }, { actions: 'remember' }]),
          'scene.restart': { guard: not('isLoading'), target: 'restarting' },
        },
      },
      restarting: {
        tags: 'restarting',
        entry: 'loadAgain',
        on: { 'loading.cancelled': 'playing' },
      },
      won: {
        ...over,
        entry: [{ type: 'show', params: 'Won' }, 'guardInput', 'announceWin'],
      },
      lost: {
        ...over,
        entry: [{ type: 'show', params: 'Lost' }, 'guardInput', 'announceLoss'],
      },
      // Only the game can hide the menu here, as it does to give the player another life.
      goingOn: { entry: ['forget', 'restorePause'], always: 'playing' },
    },
  });
