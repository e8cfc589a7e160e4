import type { JsonObject } from '../../../core/json.ts';
import type { PreferenceStore } from '../../../core/ports.ts';
import { parseObject, salvage } from './salvage.ts';

const FORMAT_VERSION = 1;

/** Never throws. For a damaged text it returns the fields that are whole, and the text itself. */
function parsePreferences(stored: string | null): { fields: JsonObject; damagedText?: string } {
  const fields = parseObject(stored?.trim() || '{}');
  return fields ? { fields } : { fields: salvage(stored ?? ''), damagedText: stored ?? '' };
}

const lastWrites = new WeakMap<PreferenceStore, Promise<void>>();

export async function readPreferences(store: PreferenceStore) {
  await lastWrites.get(store)?.catch(() => {});
  const { fields, damagedText } = parsePreferences(await store.read());
  const { formatVersion: _, damagedText: __, ...values } = fields;
  return { values, isDamaged: damagedText !== undefined };
}

/**
 * Merges into what is stored now, so that unknown keys and other tabs' changes survive. A damaged
 * text is kept as a field, for the player to copy from.
 */
export function storePreferences(store: PreferenceStore, changes: JsonObject): Promise<void> {
  const write = async () => {
    const { fields, ...damage } = parsePreferences(await store.read());
    const merged = { formatVersion: FORMAT_VERSION, ...fields, ...damage, ...changes };
    await store.write(JSON.stringify(merged, null, 2));
  };
  const done = (lastWrites.get(store) ?? Promise.resolve()).then(write, write);
  lastWrites.set(store, done);
  return done;
}
