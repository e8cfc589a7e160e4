import { toFailure, toGameFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { FeatureTools } from '../../../core/feature.types.ts';
import { allOf } from '../../../core/service.ts';
import type { Stage } from '../../play/loading/index.ts';
import type { Stamp } from '../format/index.ts';
import { NOTHING_GIVEN, takeDown } from '../format/index.ts';
import type { OpenSave, Repository } from '../store/index.ts';
import { writeSave } from '../store/index.ts';
import type { Ending, Job, PlaythroughContext } from './playthrough.types.ts';
import { isConflict, SAVE } from './queue.ts';
import { lastMomentKeeper, pictureTaker, snapshotKind } from './seams.ts';

/** A scene's state at one moment. It can only ever be stored in the save that was open then. */
interface Capture {
  open: OpenSave;
  getData(): Promise<Blob>;
  /**
   * The state that a level change was carrying when this capture was made. The capture is newer.
   */
  carried: unknown;
  onStored?(): void;
}

/**
 * Captures the running scene's state, holds it outside the chart, and hands it to the repository.
 */
export function createWriter(
  stage: Stage,
  repository: Repository,
  getPlayed: () => number,
  { extensionsAt, getState, reportError }: FeatureTools,
) {
  const captures = new WeakMap<Job, Capture | undefined>();
  /** The last capture, kept until it is stored: once its scene has ended, no other can be taken. */
  let newest: Capture | undefined;
  /** An asynchronous `save()` that has not answered yet. */
  let reading: Promise<unknown> | undefined;
  /** The write of each job that has begun, unless it has failed. */
  const writes = new WeakMap<Job, Promise<unknown>>();
  let underWay: { file: string; attempt: AbortController } | undefined;
  /** The carried state that the last stored capture has made obsolete. */
  let obsoleteCarry: unknown;

  const askScene = () => stage.getScene()?.save?.();

  /**
   * The scene's state, stamped with its playing time and picture. It is a promise only if the scene
   * gives one.
   */
  function read(getSave = askScene): unknown {
    const open = stage.getOrigin();
    const loaded = open?.loaded.playtime ?? 0;
    const seconds = Math.floor(getPlayed() / 1000);
    const stamp: Stamp = {
      // A game that hands the playing time back unchanged does not count it, so the engine does.
      playtime: (given) =>
        seconds > 0 && (given ?? loaded) === loaded
          ? loaded + seconds
          : (given ?? (loaded || undefined)),
      picture: extensionsAt(pictureTaker)[0]?.(),
    };
    function stamped(state: unknown) {
      if (state === undefined) throw new TypeError(NOTHING_GIVEN);
      return open?.format.stamp?.(state, stamp) ?? state;
    }
    const given = getSave();
    if (!(given instanceof Promise)) return stamped(given);
    const all: Promise<unknown> = Promise.allSettled([reading, given]).then(() => {
      if (reading === all) reading = undefined;
    });
    reading = all;
    return given.then(stamped);
  }

  /** An error from before the store is reached is the game's fault, not the storage's. */
  function blameGame(error: unknown): never {
    reportError(error);
    const { code, params } = toGameFailure(error);
    throw new MenuError(code, params);
  }

  function capture(getSave?: () => unknown): Capture | undefined {
    const open = stage.getOrigin();
    if (!open) return undefined;
    const taking = (async () => {
      const state = read(getSave);
      return takeDown(open.format, state instanceof Promise ? await state : state, reportError);
    })();
    // The write that awaits `taking` handles its error.
    taking.catch(() => {});
    let data: Promise<Blob> | undefined;
    return {
      open,
      getData: () => (data ??= taking.then((finish) => finish()).catch(blameGame)),
      carried: stage.getCarried(),
      onStored: extensionsAt(lastMomentKeeper)[0]?.outdate(open),
    };
  }

  const snapshotsFor = ({ type }: { type: string }) =>
    extensionsAt(snapshotKind).find((each) => each.type === type);

  async function store(job: Job, state: Capture, signal?: AbortSignal, next?: Ending) {
    const { open, carried, onStored } = state;
    const check = (data: Blob) => open.format.validate(data).catch(blameGame);
    const data = await state.getData();
    const snapshots = snapshotsFor(job);
    const written = await (snapshots
      ? snapshots.write(open, data, { check, signal, next })
      : writeSave(repository, open, await check(data), job, signal));
    obsoleteCarry = carried;
    if (newest === state) newest = undefined;
    onStored?.();
    return written;
  }

  /** With no chart left to ask the player, a conflict makes a copy. */
  async function storeCopy(error: unknown, job: Job, state: Capture) {
    if (!isConflict(toFailure(error))) throw error;
    await store({ ...job, ...SAVE, resolve: 'copy' }, state);
    reportError(
      new Error(`The save had changed elsewhere, so the scene is stored as "${state.open.file}".`),
    );
  }

  /** Gives the present state to each job that has none yet. */
  function take(jobs: readonly Job[], getSave?: () => unknown) {
    if (getSave || !stage.hasEnded()) newest = capture(getSave);
    for (const job of jobs) if (!captures.has(job)) captures.set(job, newest);
  }

  const isWorthSaving = () => !extensionsAt(snapshotKind).some((each) => each.isVetoed());

  /** Whether the scene is there, and has a state to give for a job of this type. */
  const canTake = (type: string) =>
    getState().scene?.canSave === true &&
    !stage.hasEnded() &&
    (type === SAVE.type ||
      (!!snapshotsFor({ type }) && !stage.getOrigin()?.isLost && isWorthSaving()));

  return {
    read,
    isWorthSaving,
    canTake,
    snapshotsFor,
    take,
    /** No state from after the level change began has been stored. */
    isCarryUnsaved: () => !obsoleteCarry || obsoleteCarry !== stage.getCarried(),
    async write({ queue: [job], waiting }: PlaythroughContext) {
      const state = job && captures.get(job);
      if (!job || !state) throw new TypeError(NOTHING_GIVEN);
      const { file } = state.open;
      const attempt = new AbortController();
      const done = repository.inTurn(file, () =>
        store(job, state, attempt.signal, waiting?.ending),
      );
      underWay = { file, attempt };
      writes.set(job, done);
      done.catch(() => writes.delete(job));
      return done;
    },
    stopWaiting() {
      underWay?.attempt.abort();
      repository.stopWaiting(underWay?.file);
    },
    /** Stores these jobs as the menu stops. */
    finish(jobs: readonly Job[]) {
      // A job without a state may belong to a scene that is being activated, and has not been asked
      // yet.
      if (jobs.some((job) => !captures.has(job))) take(jobs, askScene);
      // A scene must not be disposed of while its asynchronous `save` is running.
      if (reading) void stage.close(reading);
      const works = jobs.map((job) => {
        const state = captures.get(job);
        const begun = writes.get(job);
        return (
          state &&
          repository.inTurn(state.open.file, () =>
            (begun ?? store(job, state)).catch((error) => storeCopy(error, job, state)),
          )
        );
      });
      return allOf(works, reportError);
    },
  };
}

export type Writer = ReturnType<typeof createWriter>;
