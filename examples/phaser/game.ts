import type { Menu, MenuOptions, Scenes } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import * as Phaser from 'phaser';
import { MenuScene } from './menu-scene.ts';
import { starScoop } from './options.ts';
import { HEIGHT, PlayScene, WIDTH } from './play-scene.ts';
import type { Run } from './save-format.ts';

const SPRITES = ['scoop', 'star', 'rock'];

/** Runs Phaser's own loader, and passes its progress on. */
function loadSprites({ load, textures }: Phaser.Scene, onProgress: (progress: number) => void) {
  return new Promise<void>((resolve, reject) => {
    for (const name of SPRITES) load.svg(name, `${name}.svg`);
    load.on('progress', onProgress).once('complete', () => {
      load.off('progress', onProgress);
      const missing = SPRITES.find((name) => !textures.exists(name));
      if (missing) reject(new Error(`${missing}.svg did not load.`));
      else resolve();
    });
    load.start();
  });
}

/** Resolves once the menu can be drawn. The caller starts it. */
export async function createGame(createMenu: (options: MenuOptions<Run>) => Menu) {
  const scenes: Scenes<Run> = {
    async load({ save }, { onProgress }) {
      await loadSprites(menuScene, onProgress);
      const play = new PlayScene(menu, save);
      return {
        activate() {
          game.scene.add('Play', play, true);
          game.scene.bringToTop('Menu');
        },
        save: () => play.run,
        dispose: () => game.scene.getScene('Play') === play && game.scene.remove('Play'),
      };
    },
  };
  // Phaser runs its own frames, so the menu must not offer a frame cap that would do nothing.
  const platform = { ...createBrowserPlatform({ name: 'star-scoop' }), display: undefined };
  const menu = createMenu({ ...starScoop, platform, scenes, readyAt: 1 });
  const menuScene = new MenuScene(menu);
  const game = new Phaser.Game({
    parent: 'game',
    backgroundColor: '#0d1230',
    scale: {
      width: WIDTH,
      height: HEIGHT,
      mode: Phaser.Scale.FIT,
      autoCenter: Phaser.Scale.CENTER_BOTH,
    },
    input: { activePointers: 2 },
    audio: { noAudio: true },
    banner: false,
    scene: menuScene,
  });
  await new Promise((resolve) => game.events.once('poststep', resolve));
  return { menu, menuScene };
}
