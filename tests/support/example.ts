import { autosave } from 'menu-machines/features';
import { mods } from '../../examples/pc-simulator/mods/index.ts';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { roomPictures } from '../../examples/pc-simulator/pictures.ts';

/** The example's menu as `npm start` has it, mods included. */
export const example = {
  ...pcSimulator,
  mods,
  features: [...pcSimulator.features, autosave(), roomPictures],
};
