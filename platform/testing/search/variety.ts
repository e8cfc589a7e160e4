/**
 * Tells apart only `limit` values of each kind, because a counter, for example, has endless values.
 */
export function createVariety(limit: number) {
  const known = new Map<string, Map<string, string>>();
  const names = new Map<string, string>();
  const exceeded = new Set<string>();

  /** The search compares and joins such texts all the time, so it gives each a short name. */
  function shortNameOf(text: string) {
    const name = names.get(text) ?? `#${names.size};`;
    names.set(text, name);
    return name;
  }

  return {
    shortNameOf,
    /** The kinds that have had more values than their limit. */
    exceeded,
    /** A name for the kind with its value, or for the kind alone once there have been too many. */
    name(kind: string, value: string, most = limit) {
      const values = known.get(kind) ?? new Map<string, string>();
      known.set(kind, values);
      if (values.size < most && !values.has(value))
        values.set(value, shortNameOf(`${kind} = ${value}`));
      if (!values.has(value)) exceeded.add(kind);
      return values.get(value) ?? kind;
    },
  };
}

export type Variety = ReturnType<typeof createVariety>;

/** Like `JSON.stringify`, but also takes BigInts, Maps, Sets and circular references. */
export function textOf(data: unknown): string {
  const seen = new Set<unknown>();
  return JSON.stringify(data, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null)
      return typeof value === 'bigint' ? String(value) : value;
    if (seen.has(value)) return null;
    seen.add(value);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}
