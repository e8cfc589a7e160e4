import { createMenu, type Platform } from 'menu-machines';
import { accessibility } from 'menu-machines/features';

export function createAccessibleMenu(platform: Platform, camera: { shakes: boolean }) {
  const menu = createMenu({ platform, features: [accessibility()] });
  menu.subscribe((view) => {
    camera.shakes = !view.accessibility.reducedMotion;
  });
  return menu;
}
