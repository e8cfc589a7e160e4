import { defineFeature } from '../../../core/define-feature.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { service } from '../../../core/service.ts';
import type { LoadingOffer } from '../../loading/index.ts';
import type { Library } from '../saves/library.ts';
import { english } from './english.ts';
import { playthroughMachine } from './playthrough.machine.ts';
import { pauseEntries, playthroughDialogs } from './playthrough.pages.ts';
import type {
  PlaythroughEvent,
  PlaythroughFields,
  PlaythroughNotice,
  PlaythroughView,
} from './playthrough.types.ts';
import { createSceneReader, type SceneReader } from './scene-reader.ts';
import { createSceneWriter } from './scene-writer.ts';
import { createStopwatch } from './stopwatch.ts';

/** What the features that store the running scene elsewhere can use. */
export interface PlaythroughOffer {
  reader: SceneReader;
  /** The ms that the game has been played for, in sight and with the menu hidden. */
  getPlayed(): number;
  /** Set by a feature that stores the state as the window goes. Returns whether that is safe now. */
  keep?(): boolean;
}

const REFUSALS = {
  'no-scene': 'no scene is running',
  'no-save': 'the scene has no save. Load one, and pass keepSave: true to each scene.load after it',
  'read-only': 'the save is read-only',
  'no-state': 'the scene has no save() function',
  stopped: 'the menu has stopped',
};

const refusal = (reason: keyof typeof REFUSALS) =>
  Object.assign(new Error(`"scene.save" was refused: ${REFUSALS[reason]}.`), {
    name: 'SaveRefused',
  });

/** Saves the running scene, and lets nothing end it while a save is under way or has failed. */
export const playthrough = (): Feature<PlaythroughFields, PlaythroughEvent, PlaythroughNotice> =>
  defineFeature({
    id: 'playthrough',
    machine: playthroughMachine,
    needs: ['loading', 'saves'],
    claims: [
      'scene.leave',
      'scene.load',
      'save.load',
      'example.load',
      'exit.request',
      'menu.reload',
      'saves.retry',
      'saves.dismiss',
    ],
    strings: english,
    view(snapshot, { translate }): PlaythroughView | null {
      const { file, hasPlayed, writes, failure, waiting } = snapshot.context;
      if (file === null) return null;
      return {
        file,
        unsaved: hasPlayed || writes.length > 0 || failure !== null,
        saving: writes.length > 0,
        stalled: snapshot.hasTag('stalled'),
        failed: failure && { job: failure.job, error: describe(failure.error, translate) },
        waiting: waiting?.ending.type ?? null,
      };
    },
    entries: pauseEntries,
    dialogs: playthroughDialogs,
    setup({ platform, use, delays, now, getState, hasTag, reportError }) {
      const { stage } = use<LoadingOffer>('loading');
      const library = use<Library>('saves');
      const stopwatch = createStopwatch(now);
      const reader = createSceneReader(stage, library, stopwatch.read, reportError);
      const writer = createSceneWriter(stage, library, reader, reportError);
      const offers: PlaythroughOffer = { reader, getPlayed: stopwatch.read };
      return {
        offers,
        actors: { saveScene: service(writer.write) },
        delays,
        guards: {
          isSceneThere: () => !stage.hasEnded(),
          isLoading: () => hasTag('loading'),
        },
        actions: {
          takeFile({ event }) {
            const keepsSave = event.type === 'scene.starting' && event.scene.keepsSave === true;
            writer.takeFile(keepsSave);
            if (!keepsSave) stopwatch.reset();
          },
          timePlay: ({ context }) => stopwatch.set({ isPlaying: context.isPlaying }),
          takeState: writer.takeState,
          releaseState: writer.releaseState,
          takeCarriedState: writer.takeCarriedState,
          abandonWrite: writer.abandon,
          refuse: ({ context }) => reportError(refusal(context.refusal ?? 'no-scene')),
        },
        start: () =>
          platform.watchWindow?.({
            setHidden(isHidden) {
              stopwatch.set({ isHidden });
              if (isHidden) offers.keep?.();
            },
            mayClose: () => offers.keep?.() || !getState().playthrough?.unsaved,
          }),
        stop({ value, context: { writes, failure, refusal: reason, file } }) {
          const request = failure?.job ?? writes.slice(1).findLast(({ as }) => as) ?? writes.at(-1);
          // A scene that is being activated has not been asked yet, and one that failed may have moved on.
          const takesState = value === 'changingScene' || (failure !== null && !reason);
          const finishing = request && file !== null && writer.finish(request, takesState);
          reader.close();
          if (request && !finishing) throw refusal('no-save');
          return finishing;
        },
        afterStop: ({ type }) => type === 'scene.save' && reportError(refusal('stopped')),
      };
    },
  });
