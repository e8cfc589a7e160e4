import type { LoadedScene } from '../loading/index.ts';

/**
 * The same scene with another `save`. A scene without `activate` is returned as it is, for the
 * stage to refuse.
 */
export function withSave(scene: LoadedScene, save: LoadedScene['save']): LoadedScene {
  if (typeof scene?.activate !== 'function') return scene;
  return {
    save,
    activate: () => scene.activate(),
    thumbnail: () => scene.thumbnail?.(),
    dispose: () => scene.dispose?.(),
  };
}
