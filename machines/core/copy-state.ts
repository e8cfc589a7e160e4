import { isObject, isPlain } from './objects.ts';

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  isObject(value) && typeof value.toJSON === 'function';

/**
 * Copies the objects, arrays, Maps and Sets in a scene's state, so that one level cannot change the
 * next level's state. Unlike `structuredClone`, it hands class instances and functions on as they
 * are. With `isJson`, it copies the result of a value's `toJSON()`, as a reload would.
 */
export function copyState<State>(state: State, isJson = false): State {
  const copies = new Map<unknown, unknown>();

  function copy(given: unknown): unknown {
    const value = isJson && hasToJson(given) ? given.toJSON() : given;
    if (typeof value !== 'object' || copies.has(value)) return copies.get(value) ?? value;
    const remember = <Copy>(made: Copy) => copies.set(value, made) && made;
    // A Set's members and a Map's keys are looked up by identity, so they stay as they are.
    if (value instanceof Set) return remember(new Set(value));
    if (value instanceof Map) {
      const map = remember(new Map());
      for (const [key, item] of value) map.set(key, copy(item));
      return map;
    }
    if (!Array.isArray(value) && !isPlain(value)) return value;
    const made: object = remember(Array.isArray(value) ? [...value] : { ...value });
    for (const [key, item] of Object.entries(made)) Reflect.set(made, key, copy(item));
    return made;
  }
  return copy(state) as State;
}
