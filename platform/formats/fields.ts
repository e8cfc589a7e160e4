import { MenuError } from '../../machines/core/errors/menu-error.ts';

const checks = {
  string: (value: unknown) => typeof value === 'string',
  boolean: (value: unknown) => typeof value === 'boolean',
  number: Number.isFinite,
  integer: Number.isInteger,
};

export type FieldTypes = Readonly<Record<string, keyof typeof checks>>;

/**
 * Throws if a field has the wrong type. Null fields are dropped, and fields not in `types` pass
 * unchecked.
 */
export function checkFields(fields: Record<string, unknown>, types: FieldTypes) {
  const checked = { ...fields };
  for (const [field, expected] of Object.entries(types)) {
    if (fields[field] === null || fields[field] === undefined) delete checked[field];
    else if (!checks[expected](fields[field]))
      throw new MenuError('wrong-type', { field, expected });
  }
  return checked;
}
