import { isObject } from '../../../core/json.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { sceneForSave } from '../../saving/saves/index.ts';
import type { LevelEndFields } from '../level-end/index.ts';
import { nextScene, withSave } from '../level-end/index.ts';
import type { SceneId } from '../loading/index.ts';
import {
  type LoaderWrapper,
  type LoadingOffer,
  loaderWrapper,
  type SceneTarget,
} from '../loading/index.ts';
import type { LevelsFields } from './levels.types.ts';
import { resultOf, resultsIn } from './results.ts';

/** The scene that `jsonSave()` starts in when it was given none. */
const NO_SCENE = 'Game';

/**
 * Adds the results to whatever a scene saves. A level that is over is saved as the start of the
 * next level, or of itself, so that Continue never opens a level that has ended.
 */
export function storeInSaves(
  offer: LoadingOffer,
  getState: () => MenuState & LevelsFields & LevelEndFields,
) {
  const isListed = (id: SceneId | undefined) =>
    getState().levels.all.some(({ scene }) => String(scene) === String(id));

  function complete(given: unknown) {
    const [format, state] = [offer.getReader()?.getFormat(), getState()];
    if (!format || given === undefined) return given;
    const { outcome, isRewound } = state.levelEnd;
    const next = isRewound ? null : nextScene(state);
    const save = next === null ? given : (format.moveTo?.(given, next) ?? given);
    const levels = {
      ...resultsIn(state.levels.stored),
      fromStart: outcome !== null || isRewound,
      isLevel: isListed(next ?? state.scene?.id),
    };
    return format.withLevels?.(save, levels) ?? save;
  }

  // A new game, or a save whose level an update has removed, opens at the first level that is still
  // to be won.
  const firstToWin = ({ scene, levels }: SceneTarget) => {
    const wantsLevel = isObject(levels) ? levels.isLevel === true : scene === NO_SCENE;
    if (!wantsLevel || isListed(scene)) return undefined;
    const { all } = getState().levels;
    return (all.find((level) => !resultOf(levels, level.scene).isDone) ?? all.at(-1))?.scene;
  };

  const withResults: LoaderWrapper = (load) => async (request, tools, target) => {
    const fromStart = isObject(target.levels) && target.levels.fromStart === true;
    const scene = await load({ ...request, fromStart }, tools, target);
    if (request.save === undefined) return scene;
    // A level with no state of its own still has a result to store.
    return withSave(scene, () => {
      const given = scene.save ? scene.save() : request.save;
      return given instanceof Promise ? given.then(complete) : complete(given);
    });
  };
  return [sceneForSave(firstToWin), loaderWrapper(withResults)];
}
