import { createGuard } from '../../../core/guard.ts';
import type { LoadedScene, SceneId, Scenes, SceneTarget } from './loading.types.ts';

/** A scene, and the save that its loader was handed. */
interface Staged<Save> {
  scene: LoadedScene<Save>;
  save?: Save;
  /** Where the save came from. The origin passes from level to level. */
  origin?: Origin;
}

/** A save that has been read. Only its reader knows what its `origin` is. */
export type Handover<Save> = Pick<Staged<Save>, 'save' | 'origin'>;

// biome-ignore lint/suspicious/noEmptyInterface: the feature that reads saves merges into it.
export interface Origin {}

export interface Carrier<Save> {
  /**
   * Makes two separate copies of a state, so that no level can change another's: one to keep, and
   * one for `scene`.
   */
  carry(state: Save | undefined, scene: SceneId, origin?: Origin): [kept?: Save, handed?: Save];
}

/** The game's loader, which is also told all that is known of the scene. */
export type Loader<Save = unknown> = (
  ...args: [...Parameters<Scenes<Save>['load']>, target: SceneTarget]
) => Promise<LoadedScene<Save>>;

/** Stands between the menu and the game's scenes. */
export type LoaderWrapper<Save = unknown> = (inner: Loader<Save>) => Loader<Save>;

/** Holds what must stay out of context: the save being handed over, and the scenes themselves. */
export function createStage<Save>(
  scenes: Scenes<Save>,
  onError: (error: unknown) => void = console.error,
  getWrappers: () => readonly LoaderWrapper<Save>[] = () => [],
) {
  let attempt = new AbortController();
  let handedOver: Handover<Save> | undefined;
  let origin: Origin | undefined;
  /** The last level's state, kept until the next level has started. */
  let carried: Save | undefined;
  let waiting: Staged<Save> | undefined;
  let running: Staged<Save> | undefined;
  let hasEnded = false;
  const loadScene: Loader<Save> = (request, tools) => scenes.load(request, tools);

  /** A scene that fails to end must not take the menu with it. */
  const dispose = createGuard(onError)((staged?: Staged<Save>) => void staged?.scene.dispose?.());

  function discard() {
    const staged = waiting;
    attempt.abort();
    attempt = new AbortController();
    handedOver = waiting = undefined;
    return staged;
  }

  function end() {
    const staged = running;
    running = undefined;
    origin = waiting?.origin;
    hasEnded ||= staged !== undefined;
    return staged;
  }

  return {
    handOver(read: Handover<Save>) {
      handedOver = read;
    },
    async load(
      target: SceneTarget,
      onProgress: (progress: number) => void,
      carrier?: Carrier<Save>,
    ) {
      // The stage's own signal also covers the hold, when the loader's actor has finished.
      const { signal } = attempt;
      const { scene, keepsSave } = target;
      const handed: Handover<Save> = keepsSave ? { origin } : { ...handedOver };
      handedOver = undefined;
      if (keepsSave) {
        // A level without `save` passes on what it was given.
        const given = running?.scene.save ? running.scene.save() : (running?.save ?? carried);
        const state = given instanceof Promise ? await given : given;
        signal.throwIfAborted();
        [carried, handed.save] = carrier?.carry(state, scene, origin) ?? [state, state];
      }
      const load = getWrappers().reduce((inner, wrap) => wrap(inner), loadScene);
      const loaded = await load({ scene, save: handed.save }, { signal, onProgress }, target);
      if (typeof loaded?.activate !== 'function') {
        throw new TypeError('scenes.load must resolve with an object that has activate().');
      }
      if (signal.aborted) dispose({ scene: loaded });
      else waiting = { ...handed, scene: loaded };
      return loaded;
    },
    async activate() {
      const { signal } = attempt;
      await waiting?.scene.activate();
      if (signal.aborted) return;
      [running, waiting, carried, hasEnded] = [waiting, undefined, undefined, false];
      attempt = new AbortController();
    },
    /** The running scene, or else the one that is being activated. */
    getScene: () => (running ?? waiting)?.scene,
    /** The origin of the save in play. It changes as soon as the scene before has ended. */
    getOrigin: () => origin,
    getCarried: () => carried,
    /** A scene has been disposed of, and no other has started. */
    hasEnded: () => hasEnded,
    discard: () => dispose(discard()),
    end: () => dispose(end()),
    /**
     * Lets go of everything. With `lastReading`, the scenes are disposed of only once that promise
     * has settled.
     */
    close(lastReading?: Promise<unknown>) {
      const all = [discard(), end()];
      carried = undefined;
      const disposeAll = () => all.forEach(dispose);
      return lastReading ? lastReading.then(disposeAll) : disposeAll();
    },
  };
}

export type Stage<Save = unknown> = ReturnType<typeof createStage<Save>>;
