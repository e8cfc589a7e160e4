/**
 * Tells apart only `limit` values of each kind, because a counter, for example, has endless values.
 */
export function createVariety(limit: number) {
  const known = new Map<string, Set<string>>();
  const exceeded = new Set<string>();
  return {
    /** The kinds that have had more values than their limit. */
    exceeded,
    /** The kind with its value, or the kind alone once there have been too many. */
    name(kind: string, value: string, most = limit) {
      const values = known.get(kind) ?? new Set();
      known.set(kind, values);
      if (values.size < most) values.add(value);
      if (values.has(value)) return `${kind} = ${value}`;
      exceeded.add(kind);
      return kind;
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
