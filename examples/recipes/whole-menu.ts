import { createMainMenu, jsonSave } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { mount } from 'menu-machines/ui';

const menu = createMainMenu({
  title: 'Star Miner',
  platform: createBrowserPlatform({ name: 'star-miner' }),
  saveFormat: jsonSave<{ ore?: number }>(),
  scenes: {
    async load({ save }) {
      let ore = save?.data.ore ?? 0;
      const mine = document.createElement('button');
      mine.textContent = `Ore: ${ore}`;
      mine.onclick = () => mine.replaceChildren(`Ore: ${++ore}`);
      return {
        activate: () => document.body.append(mine),
        save: save && (() => ({ ...save, data: { ore } })),
        dispose: () => mine.remove(),
      };
    },
  },
});
mount(menu, document.body);
menu.start();
