/** Asserts a value that the types allow to be missing, but that the chart's state guarantees. */
export function present<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new TypeError('A value is missing.');
  return value;
}
