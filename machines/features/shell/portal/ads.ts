import type { PortalEvent, PortalNotice } from './portal.types.ts';

/** A menu with `portal()`. */
export interface PortalMenu {
  send(event: PortalEvent): void;
  on(type: 'portal.answered', listener: (notice: PortalNotice) => void): () => void;
  getView(): { portal: unknown };
  waitFor(test: () => unknown): Promise<unknown>;
}

let asked = 0;

async function request(menu: PortalMenu, eventFor: (id: string) => PortalEvent) {
  if (!('portal' in menu.getView()))
    throw new Error('An advertisement needs the feature portal(). Add that to features.');
  const id = `ad.${++asked}`;
  let answer: PortalNotice | undefined;
  const stopListening = menu.on('portal.answered', (notice) => {
    if (notice.id === id) answer = notice;
  });
  menu.send(eventFor(id));
  await menu.waitFor(() => answer).catch(() => {});
  stopListening();
  return answer?.isEarned === true;
}

/**
 * Tells the portal that the game is at a natural break, where it may show an advertisement. It
 * resolves when the game may go on, whatever has happened. It needs `portal()`.
 *
 * @example
 * menu.on('level.lost', () => showBreak(menu));
 */
export async function showBreak(menu: PortalMenu) {
  await request(menu, (id) => ({ type: 'portal.break', id }));
}

/**
 * Shows an advertisement that the player has asked for, and resolves true only if they have earned
 * the reward. It needs `portal()`.
 *
 * @param reward Names the kind of reward, for the portals that count them.
 * @example
 * if (await showReward(menu, 'extra-life')) lives++;
 */
export const showReward = (menu: PortalMenu, reward = 'reward') =>
  request(menu, (id) => ({ type: 'portal.reward', id, reward }));
