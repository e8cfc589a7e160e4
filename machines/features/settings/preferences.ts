import { isObject, type JsonObject } from '../../core/json.ts';
import type { PreferenceStore } from '../../core/ports.ts';

const FORMAT_VERSION = 1;
/** Enough to get past one large, half-written value without making start-up wait. */
const MAX_SALVAGE_TRIES = 1000;

function parseObject(text: string): JsonObject | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return isObject(parsed) ? (parsed as JsonObject) : undefined;
  } catch {
    return undefined;
  }
}

/** Never throws. Of a text that is cut short, it keeps the fields before the cut. */
function parsePreferences(stored: string | null): JsonObject {
  const text = (stored ?? '{}').trim();
  // A number at the very end may have lost digits. Any other value that parses is whole.
  let values = parseObject(text) ?? parseObject(text.replace(/\D$/, '$&}'));
  const commas = values ? [] : [...text.matchAll(/,/g)].slice(-MAX_SALVAGE_TRIES).reverse();
  for (const { index } of commas) values ??= parseObject(`${text.slice(0, index)}}`);
  return values ?? {};
}

const lastWrites = new WeakMap<PreferenceStore, Promise<void>>();

export async function readPreferences(store: PreferenceStore): Promise<JsonObject> {
  await lastWrites.get(store)?.catch(() => {});
  const { formatVersion: _, ...values } = parsePreferences(await store.read());
  return values;
}

/** Merges into what is stored now, so that unknown keys and other tabs' changes survive. */
export function storePreferences(store: PreferenceStore, changes: JsonObject): Promise<void> {
  const write = async () => {
    const stored = parsePreferences(await store.read());
    const merged = { formatVersion: FORMAT_VERSION, ...stored, ...changes };
    await store.write(JSON.stringify(merged, null, 2));
  };
  const done = (lastWrites.get(store) ?? Promise.resolve()).then(write, write);
  lastWrites.set(store, done);
  return done;
}
