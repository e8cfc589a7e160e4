import { createMainMenu, jsonSave, type Platform } from 'menu-machines';
import { thumbnailOf } from 'menu-machines/browser';
import { autosave, pictures, quicksave, saveAs } from 'menu-machines/features';
import { z } from 'zod';

const schema = z.object({ gold: z.number(), hero: z.string() });

export const createSavingMenu = (
  platform: Platform,
  canvas: HTMLCanvasElement,
  play: (data: z.infer<typeof schema>) => void,
) =>
  createMainMenu({
    platform,
    askName: false,
    saveFormat: jsonSave({ schema, newData: () => ({ gold: 0, hero: 'Knight' }) }),
    features: [autosave(), quicksave(), saveAs(), pictures()],
    scenes: {
      async load({ scene, save }) {
        if (!save) throw new Error(`"${scene}" needs a save.`);
        return {
          activate: () => play(save.data),
          save: () => ({ ...save, detail: `${save.data.hero}, ${save.data.gold} gold` }),
          thumbnail: () => thumbnailOf(canvas),
        };
      },
    },
  });
