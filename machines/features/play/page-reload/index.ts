import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { objectIn } from '../../../core/json.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { AnyView } from '../../../core/view.types.ts';
import { LOADING, type LoaderWrapper, type LoadRequest, loaderWrapper } from '../loading/index.ts';
import { pack } from './luggage.ts';
import { createPageReloadMachine } from './page-reload.machine.ts';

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
    setup({ platform, hasTag, reportError }) {
      let running: BasicMenu | undefined;

      async function depart(menu: BasicMenu, destination?: LoadRequest) {
        // The chart that asks for this must finish its step before it is stopped.
        await Promise.resolve();
        const { settings }: AnyView = menu.getView();
        await menu.stop();
        await pack(platform, destination, objectIn(settings)).catch(reportError);
        platform.reload?.();
      }

      return {
        helpers: (destination?: LoadRequest) =>
          running && depart(running, destination).catch(reportError),
        extensions: [loaderWrapper(withStandIns(() => hasTag('pageUsed')))],
        start(menu) {
          running = menu;
        },
      };
    },
  });
