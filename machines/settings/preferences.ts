import { isObject, type JsonObject } from '../json.ts';
import type { PreferenceStore } from '../ports.ts';

const FORMAT_VERSION = 1;
/** Enough to get past one large, half-written value without making start-up wait. */
const MAX_SALVAGE_TRIES = 1000;

/** Never throws. Of a text that is cut short, it keeps the fields before the cut. */
function parsePreferences(text: string | null): JsonObject {
  const whole = (text ?? '').trim();
  let candidate = whole;
  let end = whole.length;
  for (let tries = 0; end > 0 && tries < MAX_SALVAGE_TRIES; tries++) {
    try {
      const parsed: unknown = JSON.parse(candidate);
      return isObject(parsed) ? (parsed as JsonObject) : {};
    } catch {
      // A number at the very end may have lost digits; any other value that parses is whole.
      if (tries > 0 || /\d$/.test(whole)) end = whole.lastIndexOf(',', end - 1);
      candidate = `${whole.slice(0, end)}}`;
    }
  }
  return {};
}

export async function readPreferences(store: PreferenceStore): Promise<JsonObject> {
  const { formatVersion: _, ...values } = parsePreferences(await store.read());
  return values;
}

const lastWrites = new WeakMap<PreferenceStore, Promise<void>>();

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
