import { createMenu, jsonSave, type Platform } from 'menu-machines';
import { loading, saving } from 'menu-machines/features';

const format = jsonSave({ newData: () => ({ gold: 0 }) });
type Save = ReturnType<typeof format.create>;

export const createIdleMenu = (platform: Platform, play: (data: Save['data']) => void) =>
  createMenu({
    platform,
    features: [
      loading<Save>({
        scenes: {
          async load({ scene, save }) {
            if (!save) throw new Error(`"${scene}" needs a save.`);
            // The game changes save.data as it runs.
            return { activate: () => play(save.data), save: () => save };
          },
        },
      }),
      saving({ format, single: true }),
    ],
  });
