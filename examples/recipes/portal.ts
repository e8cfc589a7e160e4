import { createMenu, type Platform, type Scenes } from 'menu-machines';
import { levelEnd, loading, portal, showBreak, showReward } from 'menu-machines/features';
import { poki } from 'menu-machines/portals';

export async function createPortalMenu(browser: Platform, scenes: Scenes) {
  // This is the only line that names a portal.
  const platform = await poki(browser);
  const menu = createMenu({ platform, features: [loading({ scenes }), levelEnd(), portal()] });

  menu.on('level.lost', () => showBreak(menu));
  const earnExtraLife = () => showReward(menu, 'extra-life');
  return { menu, earnExtraLife };
}
