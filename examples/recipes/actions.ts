import type { Action, Menu } from 'menu-machines';

// For the `actions` option. The Controls page lists them, and stores what the player binds.
export const actions: Action[] = [
  { id: 'left', name: 'Walk left', key: 'KeyA', key2: 'ArrowLeft', pad: 'Axis0-' },
  { id: 'right', name: 'Walk right', key: 'KeyD', key2: 'ArrowRight', pad: 'Axis0+' },
  { id: 'up', name: 'Walk up', key: 'KeyW', key2: 'ArrowUp', pad: 'Axis1-' },
  { id: 'down', name: 'Walk down', key: 'KeyS', key2: 'ArrowDown', pad: 'Axis1+' },
  { id: 'fire', name: 'Fire', key: 'Mouse0', pad: 'Button7' },
];

// Once in each of the game's frames.
export function readPlayer({ controls }: Pick<Menu, 'controls'>) {
  const frame = controls.poll();
  return {
    walk: controls.direction(['left', 'right', 'up', 'down']),
    fires: frame.wasPressed('fire'),
    prompt: `Press ${controls.labelOf('fire')} to fire.`,
  };
}
