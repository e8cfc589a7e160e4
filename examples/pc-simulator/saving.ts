import { autosave } from 'menu-machines/features';
import { roomPictures } from './pictures.ts';

/** What the browser's menu has once all of it has loaded. The terminal adds no files to the game's own folder. */
export const savingFeatures = [autosave(), roomPictures];
