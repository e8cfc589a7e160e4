import type { Action, Menu } from 'menu-machines';

// For the `actions` option. The Controls page lists them, and stores what the player binds.
export const actions: Action[] = [
  { id: 'left', name: 'Walk left', key: 'KeyA', pad: 'Axis0-' },
  { id: 'right', name: 'Walk right', key: 'KeyD', pad: 'Axis0+' },
];

// In the game's own frame.
export const walkingDirection = ({ controls }: Menu) =>
  Number(controls.isDown('right')) - Number(controls.isDown('left'));
