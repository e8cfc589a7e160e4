import type { Feature } from '../../../core/feature.types.ts';
import { t } from '../../../core/text/text.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { leaveEntry, loadingPage, pausePage } from './loading.pages.ts';
import { english } from './english.ts';
import { stageServices } from './loading.services.ts';
import type { LoadingEvent, LoadingFields, LoadingNotice, Scenes } from './loading.types.ts';
import { createStage } from './stage.ts';
import { loadingMachine } from './loading.machine.ts';
import { checkOptions } from './check-options.ts';
import { type LoadingOffer, loaderWrapper, saveReader } from './seams.ts';
import { HOLD_MS } from './loading.setup.ts';
import { describeAny } from '../../../core/errors/failure.ts';

export { loadingMachine } from './loading.machine.ts';
export { type SaveEdits, type SaveReader, stageServices } from './loading.services.ts';
export type {
  LoadedScene,
  LoadingNotice,
  LoadingView,
  LoadRequest,
  RunningScene,
  SceneId,
  SceneRequest,
  Scenes,
  SceneTarget,
} from './loading.types.ts';
export { LOADING, type LoadingOffer, loaderWrapper, saveReader } from './seams.ts';
export type { Origin } from './stage.ts';
export { createStage, type LoaderWrapper, type Stage } from './stage.ts';

/** The options of `loading`. */
export interface LoadingOptions<Save = unknown> {
  /** The game's loader: an object whose `load` function loads a scene. */
  scenes: Scenes<Save>;
  /** The value of `onProgress` at which the bar shows 100%. By default 0.9. */
  readyAt?: number;
}

/**
 * Loads the game's scenes behind a progress bar, and adds a pause menu.
 *
 * @see docs/menu.md#loading
 * @example
 * loading({ scenes });
 */
export function loading<Save = unknown>(
  options: LoadingOptions<Save>,
): Feature<LoadingFields, LoadingEvent, LoadingNotice> {
  checkOptions?.(options);
  const { scenes, readyAt } = options;

  return defineFeature({
    id: 'loading',
    machine: loadingMachine,
    claims: ['page.show', 'page.back', 'input.intent'],
    strings: english,
    view(snapshot, { translate }): LoadingFields['loading'] {
      if (!snapshot.hasTag('shown')) return null;
      const { percent, error } = snapshot.context;
      return {
        percent,
        label: `${translate(t('loading.label'))}\n[${percent}%]`,
        stalled: snapshot.hasTag('stalled'),
        error: describeAny(error, translate),
      };
    },
    fields: {
      scene: ({ context: { running } }) =>
        running && { id: running.scene, name: running.name, canSave: running.canSave },
    },
    pages: [pausePage, loadingPage],
    entries: [leaveEntry],
    setup({ delays, hasTag, extensionsAt, reportError }) {
      const stage = createStage<unknown>(scenes, reportError, () => extensionsAt(loaderWrapper));
      const offers: LoadingOffer = { stage, getReader: () => extensionsAt(saveReader)[0] };
      return {
        ...stageServices({ ...offers, onError: reportError }),
        input: { readyAt },
        guards: { isSaving: () => hasTag('saving') },
        // A bar that the player has not seen needs no time at 100%.
        delays: { ...delays, hold: () => (hasTag('unseen') ? 0 : (delays.hold ?? HOLD_MS)) },
        offers,
        stop: () => stage.close(),
      };
    },
  });
}
