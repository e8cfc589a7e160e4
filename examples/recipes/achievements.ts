import type { Menu } from 'menu-machines';
import { achievements } from 'menu-machines/features';

// For the `features` option.
export const feats = achievements([
  { id: 'boss', name: 'Giant slayer', description: 'Beat the first boss.' },
  { id: 'gems', name: 'Collector', description: 'Find 50 gems.', goal: 50 },
  { id: 'ghost', name: 'Not alone', description: 'Meet the ghost.', hidden: true },
]);

export function connect(menu: Pick<Menu, 'send' | 'on'>, tellStore: (id: string) => void) {
  menu.on('achievement.unlocked', ({ id }) => tellStore(id));
  return {
    onBossBeaten: () => menu.send({ type: 'achievement.unlock', id: 'boss' }),
    onGemFound: (value: number) => menu.send({ type: 'achievement.progress', id: 'gems', value }),
  };
}
