import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { objectIn } from '../../../core/json.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { AnyView } from '../../../core/view.types.ts';
import { LOADING, type LoaderWrapper, loaderWrapper } from '../loading/index.ts';
import { pack, unpack } from './luggage.ts';
import { createPageReloadMachine, type Helpers } from './page-reload.machine.ts';
import { createProgress } from './progress.ts';

/**
 * The game's loader is never called twice in one page. The stand-in takes a load through the usual
 * steps, so the running scene is saved first, and a bad save is refused before anything has ended.
 */
const withStandIns =
  (isPageUsed: () => boolean): LoaderWrapper =>
  (load) =>
  async (request, tools, target) => {
    if (!isPageUsed()) return load(request, tools, target);
    if (target.keepsSave) return { activate() {}, save: () => request.save };
    // The Loading page stays up until the reload.
    return { activate: () => new Promise(() => {}) };
  };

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
      const { platform, hasTag, reportError } = tools;
      const progress = createProgress(tools);
      let running: BasicMenu | undefined;

      async function leave(menu: BasicMenu, getDestination: Parameters<Helpers['depart']>[0]) {
        // The chart that asks for this must finish its step before it is stopped.
        await Promise.resolve();
        const { settings }: AnyView = menu.getView();
        await menu.stop();
        try {
          const [destination, newGames] = [await getDestination(), await progress.listNewGames()];
          await pack(platform, { destination, newGames }, objectIn(settings));
        } catch (error) {
          reportError(error);
        }
        platform.reload?.();
      }

      const helpers: Helpers = {
        progress,
        depart: (getDestination) => running && leave(running, getDestination).catch(reportError),
        async arrive() {
          const luggage = await unpack(platform);
          await progress.noteNewGames(luggage?.newGames ?? []);
          return luggage;
        },
      };
      return {
        helpers,
        extensions: [loaderWrapper(withStandIns(() => hasTag('pageUsed')))],
        start(menu) {
          running = menu;
        },
      };
    },
  });
