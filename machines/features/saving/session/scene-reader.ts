import { toGameFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Stage } from '../../loading/stage.ts';
import { NOTHING_GIVEN } from '../format/encode.ts';
import type { Stamp } from '../format/save-format.ts';
import type { Library } from '../saves/library.ts';

/** Asks the running scene for its state, and adds what the engine knows of it. */
export function createSceneReader(
  stage: Stage,
  library: Library,
  getPlayed: () => number,
  onError: (error: unknown) => void,
) {
  const readings = new Set<Promise<unknown>>();
  const helpers: { takePicture?(): string | undefined } = {};

  /** The state at once, unless the scene gives a promise. */
  function read(getState = () => stage.getScene()?.save?.()): unknown {
    const { format, loadedPlaytime = 0 } = library.held.playing ?? {};
    const seconds = Math.floor(getPlayed() / 1000);
    const stamp: Stamp = {
      // A game that hands the time back as it got it does not count it.
      playtime: (given) =>
        seconds > 0 && (given ?? loadedPlaytime) === loadedPlaytime
          ? loadedPlaytime + seconds
          : (given ?? (loadedPlaytime || undefined)),
      picture: helpers.takePicture?.(),
    };
    function stamped(state: unknown) {
      if (state === undefined) throw new TypeError(NOTHING_GIVEN);
      return format?.stamp?.(state, stamp) ?? state;
    }
    const given = getState();
    if (!(given instanceof Promise)) return stamped(given);
    const reading: Promise<unknown> = given.catch(() => {}).then(() => readings.delete(reading));
    readings.add(reading);
    return given.then(stamped);
  }

  return {
    helpers,
    read,
    /** Hands the state to `use` before the game can change it. Its error is for whoever awaits it. */
    take<Result>(use: (state: unknown) => Result, getState?: () => unknown): Promise<Result> {
      const taking = (async () => {
        const state = read(getState);
        return use(state instanceof Promise ? await state : state);
      })();
      taking.catch(() => {});
      return taking;
    },
    /** What goes wrong before the store is reached is the game's, and no fault of the storage. */
    blameGame(error: unknown): never {
      onError(error);
      const { code, params } = toGameFailure(error);
      throw new MenuError(code, params);
    },
    /** A scene whose `save` is asynchronous must not be disposed of under it. */
    close() {
      if (readings.size > 0) void stage.close(Promise.all(readings));
    },
  };
}

export type SceneReader = ReturnType<typeof createSceneReader>;
