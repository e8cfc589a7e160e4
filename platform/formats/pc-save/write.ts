import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { isSame } from '../../../machines/core/json.ts';
import { membersOf } from '../json-scanner.ts';
import { FIELD_TYPES } from './header.ts';
import { mask } from './mask.ts';

/** A line break cannot be inside a JSON string, so none of these is part of a value. */
export const onOneLine = (json: string) => json.replace(/[\r\n]\s*/g, '');

export const maskedBlob = (text: string) => new Blob([mask(text)]);

/** The game writes a whole float as `20.0`. */
export function spellHeaderField(key: string, value: unknown): string {
  // JSON would write null, and the game would read a zero.
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new MenuError('wrong-type', { field: key, expected: 'number' });
  const json = JSON.stringify(value);
  return FIELD_TYPES[key] === 'number' && /^-?\d+$/.test(json) ? `${json}.0` : json;
}

/**
 * Writes an object, reusing the text of each member that has not changed. Parsing and writing
 * again would respell numbers, and round those beyond 2^53.
 */
export function stringifyLike(
  source: string,
  fields: object,
  spell = (_key: string, value: unknown) => JSON.stringify(value),
): string {
  const spellings = new Map(
    membersOf(source).map(({ key, start, end }) => [key, source.slice(start, end)]),
  );
  const members = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const old = spellings.get(key);
      return `${JSON.stringify(key)}:${old && isSame(JSON.parse(old), value) ? old : spell(key, value)}`;
    });
  return `{${members.join(',')}}`;
}
