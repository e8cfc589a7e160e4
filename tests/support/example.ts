import { mods } from '../../examples/pc-simulator/mods/index.ts';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { savingFeatures } from '../../examples/pc-simulator/saving.ts';

/** The example's menu as `npm start` has it, mods included. */
export const example = {
  ...pcSimulator,
  mods,
  features: [...pcSimulator.features, ...savingFeatures],
};
