import { MenuError } from 'menu-machines';

/** What the cloud store's recipe needs, in memory. */
export function createCloud() {
  const files = new Map();
  return {
    keys: async () => [...files.keys()],
    get: async (key) => files.get(key),
    async put(key, data, over) {
      if ((files.get(key)?.revision ?? null) !== over) throw new MenuError('conflict');
      files.set(key, { data, revision: crypto.randomUUID(), modified: Date.now() });
      return files.get(key).revision;
    },
    delete: async (key) => void files.delete(key),
  };
}
