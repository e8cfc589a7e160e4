import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { Remote } from '../../machines/core/ports.ts';

/** A cloud in memory. Give the same one to several menus, and each is a device. */
export interface MemoryRemote extends Remote {
  /** What the cloud holds, by key. */
  readonly objects: Map<string, { data: Blob; revision: string }>;
}

/** A remote for `cloudSync` that needs no server, for tests. */
export function createMemoryRemote(): MemoryRemote {
  const objects: MemoryRemote['objects'] = new Map();
  let writes = 0;
  return {
    objects,
    get: async (key) => objects.get(key),
    async put(key, data, over) {
      if ((objects.get(key)?.revision ?? null) !== over) throw new MenuError('conflict');
      const revision = String(++writes);
      objects.set(key, { data, revision });
      return revision;
    },
    delete: async (key) => void objects.delete(key),
  };
}
