function describe(value: unknown) {
  if (typeof value === 'string') return `the text "${value}"`;
  return typeof value === 'number' || value === null ? value : `a value of type ${typeof value}`;
}

/** What is wrong with an event whose field must hold a number. Undefined if it does. */
export function mistakeInNumber<Event extends { type: string }>(
  event: Event,
  field: keyof Event & string,
): string | undefined {
  const value = event[field];
  if (Number.isFinite(value)) return undefined;
  const instead = value === undefined ? `but has no field "${field}"` : `not ${describe(value)}`;
  return `"${event.type}" takes a ${field} as a number, ${instead}.`;
}
