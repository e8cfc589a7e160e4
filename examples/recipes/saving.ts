import { createMenu, type JsonSave, jsonSave, type Platform } from 'menu-machines';
import { loading, saveTools, saving } from 'menu-machines/features';

const format = jsonSave({ newData: () => ({ gold: 0 }) });
type Hero = { gold: number };

export const createSavingMenu = (platform: Platform, play: (hero: Hero) => void) =>
  createMenu({
    platform,
    features: [
      loading<JsonSave<Hero>>({
        scenes: {
          async load({ scene, save }) {
            if (!save) throw new Error(`"${scene}" needs a save.`);
            const hero = save.data;
            return {
              activate: () => play(hero),
              // Return the whole save. `detail` is your own line in the list of saves.
              save: () => ({ ...save, data: hero, detail: `${hero.gold} gold` }),
            };
          },
        },
      }),
      saving({ format }),
      saveTools(),
    ],
  });
