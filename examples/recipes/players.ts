import type { Menu } from 'menu-machines';
import { players } from 'menu-machines/features';

// For the `features` option.
export const twoPlayers = players({ max: 2 });

// Once in each of the game's frames.
export const readPlayers = ({ controls }: Pick<Menu, 'controls'>) =>
  [0, 1].map((player) => {
    const own = controls.of(player);
    return {
      walk: own.direction(['left', 'right', 'up', 'down']),
      fires: own.poll().wasPressed('fire'),
    };
  });
