import { createMainMenu } from 'menu-machines';
import { createMemoryPlatform } from 'menu-machines/memory';

const menu = createMainMenu({
  platform: createMemoryPlatform(),
  scenes: {
    async load({ scene }, { onProgress }) {
      onProgress(0.45);
      return { activate: () => console.log(`Playing ${scene}`) };
    },
  },
});

menu.subscribe(({ stack, loading }) => console.log(stack.join(' > '), loading?.percent ?? ''));
menu.start();
menu.send({ type: 'scene.load', scene: 'Level 1' });
