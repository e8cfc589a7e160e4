import type { Look } from './plan.ts';

/** How rooms are drawn. It is the game's interface for mods, which change it. */
export const look: Look = {
  grid: true,
  labels: true,
  playerColour: '#ff8c1a',
  decorations: new Set(),
};
