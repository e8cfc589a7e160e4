export type Json = string | number | boolean | null | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json | undefined };

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Use it on a value that has come out of `JSON.parse`. */
export const isJsonObject = (value: unknown): value is JsonObject => isObject(value);

/** Returns the value if it is an object, and otherwise an empty object. */
export const objectIn = (value: unknown): JsonObject => (isJsonObject(value) ? value : {});

/** Whether an object was made by a literal or by `JSON.parse`, in any realm. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;

/** Deep equality of plain data. Anything else, such as a function or a Map, is compared by identity. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

/** Returns `previous` if it equals `next`, so that views keep their identity until they change. */
export const keep = <T>(previous: T | undefined, next: T): T =>
  previous !== undefined && isSame(previous, next) ? previous : next;

/** A record's own entry, so that an id such as `constructor` is an id like any other. */
export const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** Keeps the wanted entries. If all are wanted, it returns the record itself. */
export function pick<T>(
  record: Readonly<Record<string, T>>,
  wanted: (key: string, value: T) => boolean,
) {
  const entries = Object.entries(record);
  const picked = entries.filter(([key, value]) => wanted(key, value));
  return picked.length === entries.length ? record : Object.fromEntries(picked);
}
