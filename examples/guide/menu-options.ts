import { jsonSave, type Scenes } from 'menu-machines';
import * as features from 'menu-machines/features';
import type { Save } from './game.ts';

export const optionsFor = (scenes: Scenes<Save>) => ({
  features: [
    features.title('Ore'),
    features.loading({ scenes }),
    features.levels(['Quarry', 'Cave', 'Core']),
    features.saving({ format: jsonSave(), askName: false }),
    features.settings(),
    features.accessibility(),
  ],
});

/** For tests, whose scenes have nothing in them. */
export const menuOptions = optionsFor({
  load: async ({ save }) => ({ activate() {}, save: save && (() => save) }),
});
