import { createStopwatch } from './stopwatch.ts';
import { ENDINGS, playthroughMachine } from './playthrough.machine.ts';
import { describe } from '../../../core/errors/failure.ts';
import { service } from '../../../core/service.ts';
import { AUTOSAVE, SAVE } from './queue.ts';
import { pauseEntries, playthroughDialogs } from './playthrough.pages.ts';
import { createWriter } from './writer.ts';
import { english } from './english.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { NO_SAVE, NO_SCENE, playthroughSetup } from './playthrough.setup.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { Entry } from '../../../core/pages/element.types.ts';
import type { LoadingOffer } from '../../play/loading/index.ts';
import type { OpenSave } from '../store/open-save.ts';
import type { Repository } from '../store/repository.ts';
import type {
  Job,
  PlaythroughEvent,
  PlaythroughFields,
  PlaythroughNotice,
  PlaythroughView,
} from './playthrough.types.ts';

/** What the features that say when and where to save can ask. */
export interface PlaythroughOffer {
  getOpen(): Readonly<OpenSave> | undefined;
  /** Whether a request for a job of this type would be taken now. */
  canTake(type: Job['type']): boolean;
  /** The scene's state as it would be stored. It is a promise where the scene gives one. */
  read(): unknown;
  /** The ms that the game has been played for, in sight and with the menu hidden. */
  getPlayed(): number;
}

const refusal = (reason: string, type: string = SAVE.type) =>
  Object.assign(new Error(`"${type}" was refused: ${reason}.`), { name: 'SaveRefused' });

const requestFor = ({ count: _, ...job }: Job) => ({ ...job, ...SAVE });

/** The session, with these buttons for it. */
export const session = (
  entries?: Entry[],
): Feature<PlaythroughFields, PlaythroughEvent, PlaythroughNotice> =>
  defineFeature({
    id: 'playthrough',
    machine: playthroughMachine,
    needs: ['loading', 'saves'],
    claims: [...ENDINGS, 'saves.retry', 'saves.dismiss'],
    strings: english,
    view(snapshot, { translate }): PlaythroughView | null {
      const { file, isLost, hasPlayed, queue, failure } = snapshot.context;
      if (file === null) return null;
      const waiting = snapshot.context.waiting?.ending.type ?? null;
      // Autosave has a view of its own, and tells of its failures there.
      const own = queue.find(({ type }) => type !== AUTOSAVE.type);
      return {
        file,
        isLost,
        unsaved: hasPlayed || own !== undefined,
        saving: !failure && queue.some(({ type }) => type === SAVE.type),
        stalled: snapshot.hasTag('stalled'),
        failed:
          failure && own && own === queue[0]
            ? { job: requestFor(own), error: describe(failure, translate) }
            : null,
        waiting: own ? waiting : null,
        queue: { jobs: queue, failure, waiting },
      };
    },
    entries,
    dialogs: playthroughDialogs,
    setup(tools) {
      const { platform, use, delays, getState, hasTag, extensionsAt, reportError } = tools;
      const { stage } = use<LoadingOffer>('loading');
      const stopwatch = createStopwatch(tools.now);
      const writer = createWriter(stage, use<Repository>('saves'), stopwatch.read, tools);
      const write = service(writer.write);
      let running: BasicMenu | undefined;

      const isWorthSaving = () => !extensionsAt('snapshots').some((each) => each.isVetoed());

      const canTake = (type: string) =>
        getState().scene?.canSave === true &&
        !stage.hasEnded() &&
        (type === SAVE.type ||
          (!!writer.snapshotsFor({ type }) && !stage.getOrigin()?.isLost && isWorthSaving()));

      const offers: PlaythroughOffer = {
        canTake,
        getOpen: stage.getOrigin,
        read: writer.read,
        getPlayed: stopwatch.read,
      };
      return {
        offers,
        delays,
        actors: { saveScene: write, writeAutosave: write, writeQuicksave: write },
        guards: {
          canTake: ({ event }, type) => canTake(type ?? event.type),
          isWorthSaving,
          isLoading: () => hasTag('loading'),
          isCarryUnsaved: ({ context }) => context.isNextLevel && writer.isCarryUnsaved(),
        },
        actions: {
          followFile: playthroughSetup.assign(({ context }) => {
            const { file = context.file, isLost = false } = stage.getOrigin() ?? {};
            return { file, isLost, hasPlayed: context.hasPlayed || isLost };
          }),
          takeState: ({ context }, isCarried) =>
            writer.take(context.queue, isCarried ? stage.getCarried : undefined),
          stopWaiting: writer.stopWaiting,
          timePlay({ context: { isPlaying, isNextLevel }, event }) {
            stopwatch.set({ isPlaying });
            if (event.type === 'scene.starting' && !isNextLevel) stopwatch.reset();
          },
          refuse({ context, event }) {
            const feature = /autosave|quicksave/.exec(event.type);
            if (!feature) reportError(refusal(context.refusal ?? NO_SCENE));
            else if (!writer.snapshotsFor(event))
              reportError(refusal(`it needs ${feature}()`, event.type));
          },
        },
        start(menu) {
          running = menu;
          const keep = () => extensionsAt('lastMoment')[0]?.keep(menu);
          return platform.watchWindow?.({
            setHidden(isHidden) {
              if (isHidden) keep();
              stopwatch.set({ isHidden });
            },
            mayClose: () => keep() || !getState().playthrough?.unsaved,
          });
        },
        async stop({ context: { queue, failure, refusal: reason, file } }) {
          if (queue.length > 0 && file === null) throw refusal(NO_SAVE);
          // A scene whose save has failed may have moved on, and a new job takes a new state.
          const jobs = queue.map((job) => (failure && !reason ? { ...job } : job));
          if (canTake(AUTOSAVE.type)) jobs.push({ ...AUTOSAVE, count: 1 });
          // The menu may have been started again by the end.
          await writer.finish(jobs).finally(() => jobs[0] && running?.send({ type: 'saves.scan' }));
        },
        afterStop: ({ type }) => type === SAVE.type && reportError(refusal('the menu has stopped')),
      };
    },
  });

/** Saves the running scene, and lets nothing end it while a write is under way or has failed. */
export const playthrough = () => session(pauseEntries);
