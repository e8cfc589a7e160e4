// The Phaser example as it ships, with a way to look at its scoops.
import { createMainMenu } from 'menu-machines';
import { createGame } from '../../examples/phaser/game.ts';

const { menu, menuScene } = await createGame(createMainMenu);
Object.assign(window, {
  menu,
  getPlay: () => menuScene.game.scene.getScene('Play'),
  getTexts: () => menuScene.children.list.flatMap(({ text }) => text ?? []),
});
menu.start();
