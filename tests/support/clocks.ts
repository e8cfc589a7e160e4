import { createMemoryPlatform } from 'menu-machines/memory';
import { onTestFinished, vi } from 'vitest';
import { createCloudStore } from '../../examples/recipes/cloud-store.ts';
import { createCloud } from './cloud.ts';

export const HOUR = 3600_000;

/** Takes over the wall clock. It stands still until the function that this gives moves it. */
export function takeWallClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(vi.useRealTimers);
  return (ms) => vi.setSystemTime(Date.now() + ms);
}

/** A game's own store, which dates every write and move by the wall clock, and tells of no change. */
export async function createDatingPlatform(files = {}) {
  const saves = createCloudStore(createCloud());
  for (const [file, text] of Object.entries(files)) await saves.create(file, new Blob([text]));
  return { ...createMemoryPlatform(), saves };
}

/** Another window of the same game, or the same one after a reload. */
export const windowOn = ({ saves, notes, preferences }) => ({
  ...createMemoryPlatform(),
  saves,
  notes,
  preferences,
});
