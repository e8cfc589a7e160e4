import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { inputGuard } from '../../input/input-guard/index.ts';
import { copyState } from '../../saving/format/copy-state.ts';
import type { LoadingOffer } from '../loading/index.ts';
import type { LoaderWrapper } from '../loading/stage.ts';
import { english } from './english.ts';
import { levelEndMachine } from './level-end.machine.ts';
import { endPage } from './level-end.pages.ts';
import type { LevelEndEvent, LevelEndFields, LevelEndNotice } from './level-end.types.ts';
import { withSave } from './with-save.ts';

type Ending = Feature<LevelEndFields, LevelEndEvent, LevelEndNotice>;

const refusal = (type: string) =>
  Object.assign(new Error(`"${type}" was refused: no scene is running.`), { name: 'NoScene' });

/** Keeps what each scene was handed, to give in place of its state while it counts as rewound. */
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

const ending: Ending = defineFeature({
  id: 'levelEnd',
  shared: true,
  machine: levelEndMachine,
  needs: ['loading', inputGuard],
  strings: english,
  view(snapshot: SnapshotFrom<typeof levelEndMachine>): LevelEndFields['levelEnd'] {
    const outcome = snapshot.hasTag('over') ? snapshot.context.outcome : null;
    const isRewound =
      outcome?.type === 'level.lose' ? !outcome.keepState : snapshot.hasTag('restarting');
    return { outcome, isRewound };
  },
  pages: [endPage('Won', 'won.title'), endPage('Lost', 'lost.title')],
  setup({ use, getState, hasTag, reportError }) {
    const isRewound = () => getState<LevelEndFields>().levelEnd.isRewound;
    return {
      extensions: { loader: rewindScenes(use<LoadingOffer>('loading'), isRewound) },
      guards: {
        isLoading: () => hasTag('loading'),
        hasShownPage: () => getState().stack[0] !== PAUSE,
      },
      actions: {
        refuse: ({ event }) => reportError(refusal(event.type)),
      },
    };
  },
});

/**
 * The pages `Won` and `Lost`, over the scene, with Retry, Next and Main menu.
 *
 * @example
 * menu.send({ type: 'level.lose', lines: [`You caught ${stars} stars.`] });
 */
export const levelEnd = () => [inputGuard, ending] as const;
