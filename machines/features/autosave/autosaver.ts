import type { FeatureTools } from '../../core/feature.types.ts';
import type { LoadingOffer } from '../loading/index.ts';
import type { PlaythroughOffer } from '../playthrough/index.ts';
import type { Library } from '../saves/library.ts';
import { thinOut } from '../snapshots/thin-out.ts';
import { createSnapshotWriter, type Policy } from '../snapshots/writer.ts';
import { createLastMoments } from './last-moment.ts';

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
  let newest: { write(): Promise<boolean>; abandon(): void } | undefined;
  /** Which scene was last stored, and at what playing time. */
  let stored: [scene: unknown, played: number] | undefined;

  function take() {
    const [taken, removeNote] = [writer.take(), lastMoments.outdate()];
    const moment: typeof stored = [stage.getScene(), getPlayed()];
    newest = taken && {
      abandon: taken.abandon,
      async write() {
        const hasWritten = await taken.write();
        stored = moment;
        removeNote();
        return hasWritten;
      },
    };
  }

  /** Returns false where that cannot be done at once. */
  function note() {
    const { file = '', format, size = 0 } = library.held.playing ?? {};
    if (!format?.write.asText || size > LARGEST_NOTE) return false;
    const { slots, snapshots } = getState().saves;
    const modified = Math.max(
      Date.now(),
      ...[slots[0], snapshots?.[0]].map((last) => (last?.modified ?? 0) + 1),
    );
    try {
      const state = reader.read();
      const isLate = state instanceof Promise;
      if (isLate) state.catch(() => {});
      return !isLate && lastMoments.put(file, modified, format.write.asText(state, reportError));
    } catch {
      // The write that follows meets the same fault, and tells of it.
      return false;
    }
  }

  return {
    take,
    write: async () => (await newest?.write()) ?? false,
    abandon: () => newest?.abandon(),
    hasScene: () =>
      getState().scene?.canSave === true &&
      !stage.hasEnded() &&
      library.held.playing?.deletedAs === undefined,
    /** Says whether the state is safe, should the window close now. */
    keepNow: () => note() || (stored?.[0] === stage.getScene() && stored?.[1] === getPlayed()),
    hasLastMoments: () => lastMoments.all().length > 0,
    async recover() {
      for (const { draft, remove } of lastMoments.all()) {
        await writer.add(draft);
        if ((await library.store.isDurable?.()) ?? true) remove();
      }
    },
  };
}
