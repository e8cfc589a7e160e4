import type { AnyMenu } from 'menu-machines';

/** Runs a timer's callback now if the game is being played, and otherwise once the menu closes. */
export function whenPlaying(menu: AnyMenu, run: () => void) {
  if (menu.getView().hidden) return run();
  const stopListening = menu.on('menu.hidden', () => {
    stopListening();
    run();
  });
}
