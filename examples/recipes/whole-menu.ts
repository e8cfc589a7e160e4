import { createMenu, type JsonSave, jsonSave, type Scenes } from 'menu-machines';
import { createBrowserPlatform } from 'menu-machines/browser';
import { loading, saving, title } from 'menu-machines/features';
import { mount } from 'menu-machines/ui';

// The menu calls load() to start your game. Here the game is one button.
const scenes: Scenes<JsonSave<{ ore?: number }>> = {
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
};

const menu = createMenu({
  platform: createBrowserPlatform({ name: 'star-miner' }),
  features: [title('Star Miner'), loading({ scenes }), saving({ format: jsonSave() })],
});
mount(menu, document.body);
menu.start();
