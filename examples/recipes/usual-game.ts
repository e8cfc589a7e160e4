import { createMenu, type JsonSave, jsonSave, type Platform, type Scenes } from 'menu-machines';
import * as features from 'menu-machines/features';
import { builtInLanguages } from 'menu-machines/languages';

export const createUsualMenu = (platform: Platform, scenes: Scenes<JsonSave>) =>
  createMenu({
    platform,
    features: [
      features.title('Star Hop'),
      features.loading({ scenes }),
      features.levels(['Moon', 'Mars', 'Io']),
      features.saving({ format: jsonSave() }),
      features.saveTools(),
      features.allSettings({ languages: builtInLanguages() }),
      features.credits(['Made by you']),
      features.basics(),
    ],
  });
