import { createMainMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';
import { internalsOf } from '../../machines/core/runtime/internals.ts';
import { singleSave } from '../../machines/features/saving/single/index.ts';
import { allAccessFeatures, allSavingFeatures, allShellFeatures } from './features.ts';

const menu = createMainMenu({
  platform: createMemoryPlatform(),
  scenes: { load() {} },
  features: [...allSavingFeatures(), ...allShellFeatures(), ...allAccessFeatures()],
});

/** Those of the core, and of every feature of the engine. */
export const englishStrings = { ...internalsOf(menu).plan.strings, ...singleSave.strings };
