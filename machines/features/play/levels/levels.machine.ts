import { and, assign, emit } from 'xstate';
import { enqueueActions, setup } from '../../../core/chart-setup.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { isSame, type Json, type JsonObject } from '../../../core/json.ts';
import type { EarnedNotice } from '../../saving/player/index.ts';
import { type EarnedChange, fromLevelsSetting, LEVELS } from '../../saving/player/index.ts';
import type { LevelEndNotice } from '../level-end/index.ts';
import type { LoadingNotice, SceneId } from '../loading/index.ts';
import { type Best, isBetter, resultOf, resultsFrom, withWin } from './results.ts';

/** The player's results are shown as this setting too, since old preferences hold them there. */
export const SETTING = 'Levels';

type Input =
  | LoadingNotice
  | LevelEndNotice
  | EarnedNotice
  | { type: 'settings.restored'; values: JsonObject }
  | { type: 'earned.clear'; record: string }
  | { type: 'settings.change'; key: string; value: Json };

type Request =
  | { type: 'scene.save' }
  | EarnedChange
  | { type: 'settings.show' | 'settings.change'; key: string; value: Json };

interface Context {
  best: Best;
  ofPlayer: Json;
  ofSave: Json;
  canSave: boolean;
  /** The last win beat an earlier result. */
  isNewBest: boolean;
}

interface Storage {
  /** The save's format has room for the results, and the game wants them there. */
  fitsInSave(): boolean;
}

type Win = { scene: SceneId; result?: number };

const sceneOf = (event: Input) =>
  event.type === 'scene.starting' || event.type === 'scene.started' ? event.scene : undefined;

const ofPlayerIn = (event: Input, { best }: Context) =>
  resultsFrom('earned' in event ? event.earned[LEVELS] : {}, best);

const winOf = (event: Input): Win => (event.type === 'level.won' ? event : { scene: '' });

function additionOf({ scene, result }: Win): EarnedChange {
  const value = Number.isFinite(result) ? result : undefined;
  return { type: 'earned.add', record: LEVELS, key: String(scene), value };
}

function isNewBest(results: Json, { scene, result }: Win, kind: Best) {
  const { best } = resultOf(results, scene);
  return best !== null && isBetter(result, best, kind);
}

/** Keeps the results: with the save that is being played, or else with the player. */
export const createLevelsMachine = (_: FeatureTools, { fitsInSave }: Storage) =>
  setup({
    types: {} as {
      input: { best: Best };
      context: Context;
      events: Input;
      emitted: Request;
    },
    guards: {
      keepsSave: ({ event }) => sceneOf(event)?.keepsSave === true,
      bringsSave: ({ event }) => sceneOf(event)?.name !== undefined,
      hasResults: ({ context }) => !isSame(context.ofPlayer, {}),
      bringsOtherResults: ({ context, event }) =>
        !isSame(ofPlayerIn(event, context), context.ofPlayer),
      canSave: ({ context }) => context.canSave,
      isOwnSetting: ({ event }) => 'key' in event && event.key === SETTING,
      isOwnRecord: ({ event }) => 'record' in event && event.record === LEVELS,
      fitsInSave,
    },
    actions: {
      followEarned: assign({ ofPlayer: ({ context, event }) => ofPlayerIn(event, context) }),
      takeFromSetting: enqueueActions(({ event, enqueue }) => {
        const setting = 'values' in event ? event.values[SETTING] : 'value' in event && event.value;
        for (const [scene, { lowest }] of Object.entries(fromLevelsSetting(setting)[LEVELS] ?? {}))
          enqueue.emit(additionOf({ scene, result: lowest }));
      }),
      clear: emit({ type: 'earned.clear', record: LEVELS }),
      clearSetting: emit({ type: 'settings.change', key: SETTING, value: {} }),
      takeFromSave: assign({ ofSave: ({ event }) => sceneOf(event)?.levels ?? {} }),
      enterScene: assign({ canSave: ({ event }) => sceneOf(event)?.canSave === true }),
      recordInSave: assign(({ context: { ofSave, best }, event }) => ({
        ofSave: withWin(ofSave, winOf(event), best),
        isNewBest: isNewBest(ofSave, winOf(event), best),
      })),
      compareWithPlayers: assign(({ context: { ofPlayer, best }, event }) => ({
        isNewBest: isNewBest(ofPlayer, winOf(event), best),
      })),
      earn: emit(({ event }) => additionOf(winOf(event))),
      save: emit({ type: 'scene.save' }),
      showAsSetting: emit(({ context }) => ({
        type: 'settings.show' as const,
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
      'earned.changed': { guard: 'bringsOtherResults', actions: ['followEarned', 'showAsSetting'] },
      'settings.restored': [
        { guard: 'hasResults', actions: ['showAsSetting', 'takeFromSetting'] },
        { actions: 'takeFromSetting' },
      ],
      // A game can replace the results through the setting or the record, and the other must not
      // bring them back.
      'settings.change': { guard: 'isOwnSetting', actions: ['clear', 'takeFromSetting'] },
      'earned.clear': { guard: 'isOwnRecord', actions: 'clearSetting' },
      // The results are taken before the scene has started, since a scene can save as it is
      // activated.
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
            { guard: 'canSave', actions: ['compareWithPlayers', 'earn', 'save'] },
            { actions: ['compareWithPlayers', 'earn'] },
          ],
        },
      },
      withSave: {
        on: {
          'level.won': [
            { guard: 'canSave', actions: ['recordInSave', 'save'] },
            { actions: 'recordInSave' },
          ],
        },
      },
    },
  });
