import { NO_SAVE, refusal } from './refusals.ts';
import { createStopwatch } from './stopwatch.ts';
import { lastMomentKeeper, type PlaythroughOffer } from './seams.ts';
import { describe } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { Entry } from '../../../core/pages/element.types.ts';
import { AUTOSAVE, ENDINGS, SAVE } from './queue.ts';
import { createWriter } from './writer.ts';
import { defineFeature } from '../../../core/define-feature.ts';
import { pauseEntries, playthroughDialogs } from './playthrough.pages.ts';
import type {
  Job,
  PlaythroughEvent,
  PlaythroughFields,
  PlaythroughNotice,
  PlaythroughView,
} from './playthrough.types.ts';
import { english } from './english.ts';
import { LOADING } from '../../play/loading/index.ts';
import { SAVES } from '../store/index.ts';
import { createPlaythroughMachine } from './playthrough.machine.ts';

export { carefulLeave } from './careful-leave.ts';
export type { Ended, Job, PlaythroughView } from './playthrough.types.ts';
export { isConflict } from './queue.ts';
export {
  type LastMoment,
  lastMomentKeeper,
  PLAYTHROUGH,
  pictureTaker,
  snapshotKind,
} from './seams.ts';

const requestFor = ({ count: _, ...job }: Job) => ({ ...job, ...SAVE });

/**
 * `saves()` brings this feature without any buttons. `playthrough()` is the same feature with its
 * buttons.
 */
export const session = (
  entries?: Entry[],
): Feature<PlaythroughFields, PlaythroughEvent, PlaythroughNotice> =>
  defineFeature({
    id: 'playthrough',
    machine: createPlaythroughMachine,
    needs: [LOADING, SAVES],
    claims: [...ENDINGS, 'saves.retry', 'saves.dismiss'],
    strings: english,
    view(snapshot, { translate }): PlaythroughView | null {
      const { file, isLost, hasPlayed, queue, failure } = snapshot.context;
      if (file === null) return null;
      const waiting = snapshot.context.waiting?.ending.type ?? null;
      // Autosave has its own field of the view, and shows its failures there.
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
      const { platform, use, getState, extensionsAt, reportError } = tools;
      const { stage } = use(LOADING);
      const stopwatch = createStopwatch(tools.now);
      const writer = createWriter(stage, use(SAVES), stopwatch.read, tools);
      let running: BasicMenu | undefined;

      const offers: PlaythroughOffer = {
        canTake: writer.canTake,
        getOpen: stage.getOrigin,
        read: writer.read,
        getPlayed: stopwatch.read,
      };
      return {
        offers,
        helpers: { writer, stopwatch },
        start(menu) {
          running = menu;
          const keep = () => extensionsAt(lastMomentKeeper)[0]?.keep(menu);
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
          // The scene may have moved on since its save failed. Copying a job makes it take a new
          // state.
          const jobs = queue.map((job) => (failure && !reason ? { ...job } : job));
          if (writer.canTake(AUTOSAVE.type)) jobs.push({ ...AUTOSAVE, count: 1 });
          // The menu may have been started again by the time that the writes end.
          await writer.finish(jobs).finally(() => jobs[0] && running?.send({ type: 'saves.scan' }));
        },
        afterStop: ({ type }) => type === SAVE.type && reportError(refusal('the menu has stopped')),
      };
    },
  });

/**
 * Adds Save to the pause menu, and protects unsaved progress. Nothing can end the scene while a
 * write is under way or has failed.
 *
 * @see docs/saves.md#playing-a-save
 */
export const playthrough = () => session(pauseEntries);
