import { isObject } from '../../core/json.ts';
import { nextScene } from '../level-end/level-end.pages.ts';
import type { LevelEndFields } from '../level-end/level-end.types.ts';
import { withSave } from '../level-end/with-save.ts';
import type { LoadingOffer } from '../loading/index.ts';
import type { LevelsFields } from './levels.types.ts';
import { resultsIn } from './results.ts';

/**
 * Adds the results to whatever a scene saves. A level that is over is saved as the start of the next,
 * or of itself, so that Continue never opens one that has ended.
 */
export function storeInSaves(offer: LoadingOffer, getState: () => LevelsFields & LevelEndFields) {
  function complete(given: unknown) {
    const [format, state] = [offer.reader?.getFormat(), getState()];
    if (!format || given === undefined) return given;
    const [next, { outcome, isRewound }] = [nextScene(state), state.levelEnd];
    const save = next === null ? given : (format.moveTo?.(given, next) ?? given);
    const levels = { ...resultsIn(state.levels.stored), fromStart: outcome !== null || isRewound };
    return format.withLevels?.(save, levels) ?? save;
  }

  offer.stage.wrapLoader((load) => async (request, tools, target) => {
    const fromStart = isObject(target.levels) && target.levels.fromStart === true;
    const scene = await load({ ...request, fromStart }, tools, target);
    if (request.save === undefined) return scene;
    // A level with no state of its own still has a result to store.
    return withSave(scene, () => {
      const given = scene.save ? scene.save() : request.save;
      return given instanceof Promise ? given.then(complete) : complete(given);
    });
  });
}
