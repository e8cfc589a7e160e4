import { createMenu, type JsonSave, jsonSave, type Platform } from 'menu-machines';
import * as features from 'menu-machines/features';

export interface Hero {
  gold: number;
  x: number;
}

export function createLevelsMenu(platform: Platform, play: (level: string, hero: Hero) => void) {
  const loading = features.loading<JsonSave<Hero>>({
    scenes: {
      async load({ scene, save, fromStart }) {
        const hero = { gold: 0, x: 0, ...save?.data, ...(fromStart && { x: 0 }) };
        return {
          activate: () => play(String(scene), hero),
          save: save && (() => ({ ...save, data: hero })),
        };
      },
    },
  });
  return createMenu({
    platform,
    features: [
      loading,
      features.levels(['Field', 'Cave', 'Peak']),
      features.saving({ format: jsonSave(), askName: false }),
    ],
  });
}
