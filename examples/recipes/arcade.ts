import { createMenu, type Platform, type Scenes } from 'menu-machines';
import { loading, settings } from 'menu-machines/features';
import { shop } from './shop.ts';

export function createArcadeMenu(platform: Platform, scenes: Scenes, give: (item: string) => void) {
  const menu = createMenu({
    platform,
    pages: [
      {
        id: 'Main',
        elements: [{ type: 'button', name: 'Play', send: { type: 'scene.load', scene: 'Arena' } }],
      },
    ],
    features: [loading({ scenes }), settings({ Lives: { default: 3, min: 1, max: 9 } }), shop],
  });
  menu.on('shop.bought', ({ item }) => give(item));
  return menu;
}
