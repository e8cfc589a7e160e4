import type { Menu } from 'menu-machines';

/** Each level saves as it starts, so a reload goes on in the level that was reached. */
export function saveAtEachLevel(menu: Menu) {
  menu.on('scene.started', ({ scene }) => scene.keepsSave && menu.send({ type: 'scene.save' }));
}

export function goToLevel(menu: Menu, scene: string) {
  menu.send({ type: 'scene.load', scene, keepSave: true });
}

/** For a desktop shell's close button. Resolves false where the save could not be stored. */
export function saveAndStop(menu: Menu): Promise<boolean> {
  if (menu.getView().playthrough?.unsaved) menu.send({ type: 'scene.save' });
  return menu.stop();
}
