import { autosave, pictures } from 'menu-machines/features';
import type { PcSave } from 'menu-machines/pc-save';

/** For the browser. The terminal works in the game's own folder, and adds no files of its own there. */
export const savingFeatures = [
  autosave(),
  // A .pc file has no room for a picture, so each is drawn from the room that the file holds.
  pictures({ draw: async (save: PcSave) => (await import('./scenes/picture.ts')).drawRoom(save) }),
];
