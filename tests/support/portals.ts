import { createMemoryPlatform } from 'menu-machines/memory';
import { crazyGames, poki, youTubePlayables } from 'menu-machines/portals';
import { crazyGamesStandIn, pokiStandIn, youTubeStandIn } from 'menu-machines/testing';
import { expect, onTestFinished } from 'vitest';

export const PORTALS = {
  poki: [poki, pokiStandIn],
  crazyGames: [crazyGames, crazyGamesStandIn],
  youTubePlayables: [youTubePlayables, youTubeStandIn],
};

/**
 * A memory platform on a portal's stand-in, whose advertisements last until `endAd`. The test fails
 * if a rule is broken. `again` gives the platform of the next start.
 */
export async function openPortal(
  name,
  { base = createMemoryPlatform(), data = {}, prepare, ...options } = {},
) {
  const [adapter, createStandIn] = PORTALS[name];
  const standIn = Object.assign(createStandIn({ data, ...options }), { adMs: Infinity });
  prepare?.(standIn);
  onTestFinished(() => expect(standIn.broken).toEqual([]));
  const platform = await adapter(base, { sdk: standIn.sdk, patience: options.patience });
  return { standIn, platform, data, again: () => openPortal(name, { base, data }) };
}
