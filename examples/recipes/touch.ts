import { touchControls } from 'menu-machines/features';

// For the `features` option. Each name is the id of one of your actions.
export const onScreen = touchControls({
  stick: ['left', 'right', 'up', 'down'],
  buttons: ['fire'],
});
