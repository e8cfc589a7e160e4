import type { LoadedScene, SceneId, Scenes } from './loading.types.ts';

/** Holds what must stay out of context: the save being handed over, and the scenes themselves. */
export function createStage<Save>(
  scenes: Scenes<Save>,
  onError: (error: unknown) => void = console.error,
) {
  let attempt = new AbortController();
  let save: Save | undefined;
  let waiting: LoadedScene<Save> | undefined;
  let running: LoadedScene<Save> | undefined;

  /** A scene that fails to end must not take the menu with it. */
  function dispose(scene: LoadedScene<Save> | undefined) {
    try {
      scene?.dispose?.();
    } catch (error) {
      onError(error);
    }
  }

  return {
    handOver(read: Save) {
      save = read;
    },
    async load(scene: SceneId, onProgress: (progress: number) => void) {
      // The stage's own signal also covers the hold, when the loader's actor has finished.
      const { signal } = attempt;
      const request = { scene, save };
      save = undefined;
      const loaded = await scenes.load(request, { signal, onProgress });
      if (typeof loaded?.activate !== 'function') {
        throw new TypeError('scenes.load must resolve with an object that has activate().');
      }
      if (signal.aborted) dispose(loaded);
      else waiting = loaded;
      return loaded;
    },
    async activate() {
      const { signal } = attempt;
      await waiting?.activate();
      if (signal.aborted) return;
      [running, waiting] = [waiting, undefined];
      attempt = new AbortController();
    },
    snapshot: () => running?.save?.(),
    discard() {
      const scene = waiting;
      attempt.abort();
      attempt = new AbortController();
      save = waiting = undefined;
      dispose(scene);
    },
    end() {
      const scene = running;
      running = undefined;
      dispose(scene);
    },
  };
}

export type Stage<Save> = ReturnType<typeof createStage<Save>>;
