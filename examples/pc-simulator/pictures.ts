import type { Mod } from 'menu-machines';
import { pictures } from 'menu-machines/features';
import type { PcSave } from 'menu-machines/pc-save';

/** A .pc file has no room for a picture, so each is drawn from the room that the file holds. */
export const roomPictures = pictures({
  draw: async (save: PcSave) => (await import('./scenes/picture.ts')).drawRoom(save),
});

/** As a mod, the feature can join a menu that is running. */
export const picturesMod: Mod = {
  id: 'pictures',
  name: 'Pictures',
  setup: (mod) => void mod.addFeature(roomPictures),
};
