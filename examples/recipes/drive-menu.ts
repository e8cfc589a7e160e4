import { createMenu, type Platform, type Scenes } from 'menu-machines';
import { loading, settings } from 'menu-machines/features';

export function startArena(platform: Platform, scenes: Scenes, game: { isPaused: boolean }) {
  const menu = createMenu({ platform, features: [loading({ scenes }), settings()] });

  // The view says what is true now. The game is paused whenever the menu shows.
  menu.subscribe((view) => {
    game.isPaused = !view.hidden;
  });
  // A notice says that something has happened.
  menu.on('scene.left', () => console.log('Back at the main menu'));

  menu.start();
  // An event tells the menu to do something.
  menu.send({ type: 'scene.load', scene: 'Arena' });
  return menu;
}
