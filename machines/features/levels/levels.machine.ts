import { and, assign, emit, setup } from 'xstate';
import type { Json, JsonObject } from '../../core/json.ts';
import type { LevelEndNotice } from '../level-end/level-end.types.ts';
import type { LoadingNotice, SceneId } from '../loading/loading.types.ts';
import { type Best, isBetter, resultOf, withWin } from './results.ts';

/** Holds the results where no save does. */
export const SETTING = 'Levels';

type Input =
  | LoadingNotice
  | LevelEndNotice
  | { type: 'settings.restored'; values: JsonObject }
  | { type: 'settings.changed'; key: string; value: Json };

type Request = { type: 'scene.save' } | { type: 'settings.change'; key: string; value: Json };

interface Context {
  best: Best;
  ofPlayer: Json;
  ofSave: Json;
  canSave: boolean;
  /** The last win beat an earlier result. */
  isNewBest: boolean;
}

type Win = { scene: SceneId; result?: number };

const sceneOf = (event: Input) =>
  event.type === 'scene.starting' || event.type === 'scene.started' ? event.scene : undefined;

const record = (whose: 'ofPlayer' | 'ofSave') =>
  ({ type: 'record', params: ({ event }: { event: Win }) => ({ whose, win: event }) }) as const;

/** Keeps the results: with the save that is being played, or else with the player. */
export const levelsMachine = setup({
  types: {
    input: {} as { best: Best },
    context: {} as Context,
    events: {} as Input,
    emitted: {} as Request,
  },
  guards: {
    keepsSave: ({ event }) => sceneOf(event)?.keepsSave === true,
    bringsSave: ({ event }) => sceneOf(event)?.name !== undefined,
    canSave: ({ context }) => context.canSave,
    isOwnSetting: ({ event }) => 'key' in event && event.key === SETTING,
    /** Provided: the save's format has room for them, and the game wants them there. */
    fitsInSave: () => false,
  },
  actions: {
    followSettings: assign(({ event }) => ({
      ofPlayer: ('values' in event ? event.values[SETTING] : 'value' in event && event.value) ?? {},
    })),
    takeFromSave: assign({ ofSave: ({ event }) => sceneOf(event)?.levels ?? {} }),
    enterScene: assign({ canSave: ({ event }) => sceneOf(event)?.canSave === true }),
    record: assign(({ context }, { whose, win }: { whose: 'ofPlayer' | 'ofSave'; win: Win }) => {
      const { best } = resultOf(context[whose], win.scene);
      return {
        [whose]: withWin(context[whose], win, context.best),
        isNewBest: best !== null && isBetter(win.result, best, context.best),
      };
    }),
    save: emit({ type: 'scene.save' }),
    store: emit(({ context }) => ({
      type: 'settings.change' as const,
      key: SETTING,
      value: context.ofPlayer,
    })),
  },
}).createMachine({
  id: 'levels',
  context: ({ input }) => ({
    ...input,
    ofPlayer: {},
    ofSave: {},
    canSave: false,
    isNewBest: false,
  }),
  initial: 'withPlayer',
  on: {
    'settings.restored': { actions: 'followSettings' },
    'settings.changed': { guard: 'isOwnSetting', actions: 'followSettings' },
    // Before the start, since a scene can save as it is activated.
    'scene.starting': [
      { guard: 'keepsSave' },
      { guard: and(['bringsSave', 'fitsInSave']), target: '.withSave', actions: 'takeFromSave' },
      { target: '.withPlayer' },
    ],
    'scene.started': { actions: 'enterScene' },
    'scene.left': '.withPlayer',
  },
  states: {
    withPlayer: {
      on: {
        'level.won': [
          { guard: 'canSave', actions: [record('ofPlayer'), 'store', 'save'] },
          { actions: [record('ofPlayer'), 'store'] },
        ],
      },
    },
    withSave: {
      on: {
        'level.won': [
          { guard: 'canSave', actions: [record('ofSave'), 'save'] },
          { actions: record('ofSave') },
        ],
      },
    },
  },
});
