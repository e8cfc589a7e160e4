import type { Scenes } from 'menu-machines';

/** Like Unity's `AsyncOperation`: it parks at 0.9 until it is allowed to activate. */
export interface Operation {
  readonly progress: number;
  allowSceneActivation: boolean;
}

export const parkedScenes = (begin: (scene: string | number) => Operation): Scenes => ({
  async load({ scene }, { signal, onProgress }) {
    const operation = begin(scene);
    operation.allowSceneActivation = false;
    // Unity's 0.9 is a 32-bit float, and so a little less than JavaScript's.
    while (operation.progress < Math.fround(0.9)) {
      onProgress(operation.progress);
      await new Promise((resume) => setTimeout(resume, 16));
      signal.throwIfAborted();
    }
    return {
      activate() {
        operation.allowSceneActivation = true;
      },
    };
  },
});
