import { isObject, isSame } from './objects.ts';

export { isObject, isPlain, isSame, own } from './objects.ts';

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json | undefined };

/** Use it on a value that has come out of `JSON.parse`. */
export const isJsonObject = (value: unknown): value is JsonObject => isObject(value);

/** Returns the value if it is an object, and otherwise an empty object. */
export const objectIn = (value: unknown): JsonObject => (isJsonObject(value) ? value : {});

/** Returns `previous` if it equals `next`, so that views keep their identity until they change. */
export const keep = <T>(previous: T | undefined, next: T): T =>
  previous !== undefined && isSame(previous, next) ? previous : next;

/** Keeps the wanted entries. If all are wanted, it returns the record itself. */
export function pick<T>(
  record: Readonly<Record<string, T>>,
  wanted: (key: string, value: T) => boolean,
) {
  const entries = Object.entries(record);
  const picked = entries.filter(([key, value]) => wanted(key, value));
  return picked.length === entries.length ? record : Object.fromEntries(picked);
}
