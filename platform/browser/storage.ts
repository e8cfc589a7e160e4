import type { PreferenceStore, SaveStore, TextStore } from '../../machines/core/ports.ts';
import { createIndexedDbStore } from './save-store.ts';

/** These errors mean that the browser blocks storage for good. Any other may be temporary. */
const BLOCKED = ['SecurityError', 'InvalidStateError', 'ReferenceError', 'TypeError'];

/** IndexedDB, or memory where the browser blocks it. Nothing is opened before the first use. */
export function createSaveStore(name: string): SaveStore {
  const { connect, ...durable } = createIndexedDbStore(name);
  let chosen: SaveStore | undefined;

  /**
   * A database that fails to open may still hold saves, so most calls throw rather than show an
   * empty store. Only `create` falls back to memory on any error, so that the player can still
   * play.
   */
  async function choose(fallsBackOnAnyError = false): Promise<SaveStore> {
    if (chosen) return chosen;
    try {
      await connect();
      chosen ??= durable;
    } catch (error) {
      if (!fallsBackOnAnyError && !BLOCKED.includes((error as Error)?.name)) throw error;
      const { createMemoryStore } = await import('../memory/save-store.ts');
      chosen ??= createMemoryStore();
    }
    return chosen;
  }

  return {
    list: async (...args) => (await choose()).list(...args),
    read: async (...args) => (await choose()).read(...args),
    readHead: async (...args) => (await choose()).readHead?.(...args),
    create: async (...args) => (await choose(true)).create(...args),
    replace: async (...args) => (await choose()).replace(...args),
    move: async (...args) => (await choose()).move(...args),
    erase: async (...args) => (await choose()).erase(...args),
    watch: durable.watch,
    isDurable: async () => (await choose()) === durable,
  };
}

function reachableStorage(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}

/**
 * Uses `localStorage`, whose writes finish before a reload can cut them off. A copy in memory serves
 * where that is blocked, or the game has cleared it.
 */
export function createPreferenceStore(name: string): PreferenceStore {
  const key = `${name}.preferences`;
  let inMemory: string | null = null;
  return {
    async read() {
      inMemory = reachableStorage()?.getItem(key) ?? inMemory;
      return inMemory;
    },
    async write(text) {
      reachableStorage()?.setItem(key, text);
      inMemory = text;
    },
  };
}

/**
 * Stores under the keys of `localStorage` that begin with `prefix`. If storage is blocked, the
 * store is empty and `set` throws.
 */
export const createTextStore = (prefix: string): TextStore => ({
  keys: () =>
    Object.keys(reachableStorage() ?? {})
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length)),
  get: (key) => reachableStorage()?.getItem(prefix + key) ?? null,
  set: (key, text) => localStorage.setItem(prefix + key, text),
  remove: (key) => reachableStorage()?.removeItem(prefix + key),
});
