import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { objectIn } from '../../../core/json.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { AnyView } from '../../../core/view.types.ts';
import { LOADING, type LoaderWrapper, loaderWrapper } from '../loading/index.ts';
import { type Luggage, pack, unpack } from './luggage.ts';
import { createPageReloadMachine, type Helpers } from './page-reload.machine.ts';
import { createProgress } from './progress.ts';

/**
 * The game's loader is never called twice in one page. The stand-in takes a load through the usual
 * steps, so the running scene is saved first, and a bad save is refused before anything has ended.
 */
function withStandIns(reloads: () => boolean) {
  // A load that fails or is cancelled counts too, as it may have left half a game behind.
  let calls = 0;
  const isStandIn = () => calls > 1 && reloads();
  const wrapper: LoaderWrapper = (load) => async (request, tools, target) => {
    calls++;
    if (!isStandIn()) return load(request, tools, target);
    if (target.keepsSave) return { activate() {}, save: () => request.save };
    // The Loading page stays up until the reload.
    return { activate: () => new Promise(() => {}) };
  };
  return { wrapper, isStandIn };
}

/**
 * Reloads the page in place of ending a scene, for a game that cannot be torn down. Leave, New game
 * and loading a save then store the progress, reload, and go on to where the player was going.
 *
 * @see docs/existing-game.md#if-the-game-cannot-be-torn-down
 */
export const reloadBetweenScenes = (): Feature =>
  defineFeature({
    id: 'reloadBetweenScenes',
    machine: createPageReloadMachine,
    needs: [LOADING],
    setup(tools) {
      const { platform, reportError } = tools;
      const canReload = () => Boolean(platform.openHandover && platform.reload);
      const { wrapper, isStandIn } = withStandIns(canReload);
      const progress = createProgress(tools);
      let running: BasicMenu | undefined;

      async function leave(menu: BasicMenu, getLuggage: () => Promise<Luggage>) {
        // The chart that asks for this must finish its step before it is stopped.
        await Promise.resolve();
        const { settings }: AnyView = menu.getView();
        await menu.stop();
        try {
          const luggage = { ...(await getLuggage()), newGames: await progress.listNewGames() };
          await pack(platform, luggage, objectIn(settings));
        } catch (error) {
          reportError(error);
        }
        platform.reload?.();
      }

      const helpers: Helpers = {
        progress,
        canReload,
        isStandIn,
        depart: (getLuggage) => running && leave(running, getLuggage).catch(reportError),
        arrive: () => unpack(platform).then((luggage) => luggage && progress.adopt(luggage)),
      };
      return {
        helpers,
        extensions: [loaderWrapper(wrapper)],
        start(menu) {
          running = menu;
        },
      };
    },
  });
