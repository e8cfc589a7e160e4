import type { SnapshotFrom } from 'xstate';
import { copyState } from '../../../core/copy-state.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { inputGuard } from '../../input/input-guard/index.ts';
import { LOADING, type LoaderWrapper, type LoadingOffer, loaderWrapper } from '../loading/index.ts';
import { css } from './css.ts';
import { english } from './english.ts';
import { createLevelEndMachine } from './level-end.machine.ts';
import { endPage } from './level-end.pages.ts';
import type { LevelEndEvent, LevelEndFields, LevelEndNotice } from './level-end.types.ts';
import { withSave } from './with-save.ts';

export { nextScene } from './level-end.pages.ts';
export type { LevelEndFields, LevelEndNotice } from './level-end.types.ts';
export { withSave } from './with-save.ts';

type Ending = Feature<LevelEndFields, LevelEndEvent, LevelEndNotice>;

/**
 * Remembers the save that each scene started with. While the scene is rewound, its `save()` returns
 * that save.
 */
function rewindScenes(offer: LoadingOffer, isRewound: () => boolean): LoaderWrapper {
  const copy = (save: unknown) =>
    save && (offer.getReader()?.getFormat()?.copy?.(save) ?? copyState(save));
  return (load) => async (request, tools, target) => {
    const handed = copy(request.save);
    const fromStart = request.fromStart || Boolean(target.keepsSave || target.isMoved || !handed);
    const scene = await load({ ...request, fromStart }, tools, target);
    return scene?.save
      ? withSave(scene, () => (isRewound() ? copy(handed) : scene.save?.()))
      : scene;
  };
}

/** The feature of `levelEnd()`, without the input guard that is listed with it. */
export const ending: Ending = defineFeature({
  id: 'levelEnd',
  shared: true,
  machine: createLevelEndMachine,
  needs: [LOADING, inputGuard],
  strings: english,
  look: { css },
  view(
    snapshot: SnapshotFrom<ReturnType<typeof createLevelEndMachine>>,
  ): LevelEndFields['levelEnd'] {
    const outcome = snapshot.hasTag('over') ? snapshot.context.outcome : null;
    const isRewound =
      outcome?.type === 'level.lose' ? !outcome.keepState : snapshot.hasTag('restarting');
    return { outcome, isRewound };
  },
  pages: [endPage('Won', 'won.title'), endPage('Lost', 'lost.title')],
  setup({ use, getState }) {
    const isRewound = () => getState<LevelEndFields>().levelEnd.isRewound;
    return { extensions: [loaderWrapper(rewindScenes(use(LOADING), isRewound))] };
  },
});

/**
 * Shows a Won or Lost page when a level ends, with Retry, Next and Main menu. The pages `Won` and
 * `Lost` lie over the scene.
 *
 * @see docs/shell.md#the-end-of-a-level
 * @example
 * menu.send({ type: 'level.lose', lines: [`You caught ${stars} stars.`] });
 */
export const levelEnd = () => [inputGuard, ending] as const;
