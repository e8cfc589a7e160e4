/** What the cloud store's recipe needs, in memory. */
export function createCloud() {
  const files = new Map();
  return {
    keys: async () => [...files.keys()],
    get: async (key) => files.get(key),
    put: async (key, data) =>
      files.set(key, { data, revision: crypto.randomUUID(), modified: Date.now() }).get(key)
        .revision,
    delete: async (key) => void files.delete(key),
  };
}
