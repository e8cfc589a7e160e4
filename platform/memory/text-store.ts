import type { TextStore } from '../../machines/core/ports.ts';

export function createTextStore(seed: Record<string, string> = {}): TextStore {
  const texts = new Map(Object.entries(seed));
  return {
    keys: () => [...texts.keys()],
    get: (key) => texts.get(key) ?? null,
    set: (key, text) => void texts.set(key, text),
    remove: (key) => void texts.delete(key),
  };
}
