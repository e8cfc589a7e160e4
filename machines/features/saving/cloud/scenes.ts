// Which saves are being played, in this window or in another. A browser releases a window's locks
// when that window goes, even by a crash, so no other is ever kept waiting in vain.
import type { FeatureTools } from '../../../core/feature.types.ts';
import { locksOf } from './browser.ts';

/** A load may be about any save. */
const LOADING = '*';
const WITHOUT_SAVE = '';

export function createScenes({ platform, getState, hasTag }: FeatureTools) {
  const prefix = `${platform.name}.scene:`;
  const locks = locksOf(platform);
  let held: { name: string | undefined; release?(): void } = { name: undefined };

  function ownScene() {
    const { scene, playthrough } = getState();
    if (hasTag('loading')) return LOADING;
    return playthrough?.file ?? (scene ? WITHOUT_SAVE : undefined);
  }

  function announce(name: string | undefined) {
    if (name === held.name) return;
    held.release?.();
    const released = new Promise<void>((release) => {
      held = { name, release };
    });
    // A page that may not have locks is treated as the only window.
    if (name !== undefined)
      void locks?.request(prefix + name, { mode: 'shared' }, () => released).catch(() => {});
  }

  async function allScenes() {
    const { held: all = [] } = (await locks?.query().catch(() => undefined)) ?? {};
    const names = all.flatMap(({ name }) =>
      name?.startsWith(prefix) ? name.slice(prefix.length) : [],
    );
    return [...names, ownScene() ?? []].flat();
  }

  return {
    /** A job of the list that waits, such as a deletion, counts too: it is meant for the save as it is. */
    isInPlay: async (file: string) =>
      (await allScenes()).some((each) => each === file || each === LOADING) ||
      getState().saveJob.busy,
    isAnyRunning: async () => (await allScenes()).length > 0,
    /** Tells other windows of this one's scene. Returns a way to stop. */
    follow(subscribe: (onChange: () => void) => () => void) {
      const stop = subscribe(() => announce(ownScene()));
      return () => {
        stop();
        announce(undefined);
      };
    },
  };
}

export type Scenes = ReturnType<typeof createScenes>;
