import type { FeatureTools } from '../../../core/feature.types.ts';
import type { LoadingOffer } from '../../loading/index.ts';
import type { Library } from '../saves/library.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { thinOut } from '../snapshots/thin-out.ts';
import { createSnapshotWriter, type Policy, type Taken, timeAfter } from '../snapshots/writer.ts';
import { createLastMoments } from './last-moment.ts';
import { recover } from './recover.ts';

/** No browser's notes hold more, so a larger save is not even turned into text. */
const LARGEST_NOTE = 10e6;

/** Holds what must stay out of the chart's context: the state on its way into the store. */
export function createAutosaver(
  { platform, use, getState, reportError }: FeatureTools,
  keep: number,
) {
  const [library, { stage }] = [use<Library>('saves'), use<LoadingOffer>('loading')];
  const { reader, getPlayed } = use<PlaythroughOffer>('playthrough');
  const policy: Policy = {
    kind: 'autosave',
    skipsSame: true,
    surplusOf: (history) => thinOut(history, keep),
  };
  const writer = createSnapshotWriter(library, reader, policy, reportError);
  const lastMoments = createLastMoments(platform.notes);
  let newest: Taken;
  /** Which scene was last stored, and at what playing time. */
  let stored: [scene: unknown, played: number] | undefined;
  const isUnplayed = () => stored?.[0] === stage.getScene() && stored?.[1] === getPlayed();

  function take() {
    const [taken, removeNote] = [writer.take(), lastMoments.outdate(library.held.playing?.file)];
    const moment: typeof stored = [stage.getScene(), getPlayed()];
    newest = taken && {
      abandon: taken.abandon,
      async write(wanted) {
        const hasWritten = await taken.write(wanted);
        stored = moment;
        removeNote();
        return hasWritten;
      },
    };
  }

  /** Says whether the state is safe, should the window close now. */
  function keepNow() {
    const { file = '', revision = '', last, format, size = 0 } = library.held.playing ?? {};
    const { slots, snapshots = [] } = getState().saves;
    const [listed, since] = [[...slots, ...snapshots], last?.at ?? 0];
    if (!format?.write.asText || size > LARGEST_NOTE) return isUnplayed();
    try {
      const state = reader.read();
      if (state instanceof Promise) {
        state.catch(() => {});
        return isUnplayed();
      }
      const heading = { file, revision, since, time: Math.max(since + 1, timeAfter(listed)) };
      return lastMoments.put(heading, format.write.asText(state, reportError)) || isUnplayed();
    } catch {
      // The write that follows meets the same fault, and tells of it.
      return false;
    }
  }

  return {
    take,
    keepNow,
    write: async (wanted?: string) => (await newest?.write(wanted)) ?? false,
    abandon: () => newest?.abandon(),
    dropNote: (file = library.held.playing?.file) => lastMoments.outdate(file)(),
    isRestored: () => library.held.playing?.isRestored === true,
    hasScene: () =>
      getState().scene?.canSave === true &&
      !stage.hasEnded() &&
      library.held.playing?.deletedAs === undefined,
    hasLastMoments: () => lastMoments.all().length > 0,
    async recoverAll() {
      for (const { moment, remove } of lastMoments.all()) {
        await recover(library, writer, moment);
        if ((await library.store.isDurable?.()) ?? true) remove();
      }
    },
  };
}
