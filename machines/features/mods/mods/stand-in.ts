import { messageOf } from '../../../core/errors/unknown-error.ts';
import type { Mod } from './mod.types.ts';

let count = 0;

/**
 * Takes the place of a mod that cannot be registered. Its `setup` throws, so that the player and
 * `onError` hear of the cause in the usual way.
 */
export const standIn = (name: string, cause: unknown): Mod => ({
  id: `unloaded-${++count}`,
  name,
  setup() {
    throw new Error(`It did not load. ${messageOf(cause)}`, { cause });
  },
});
