// Decodes, migrates and checks a game's data on its way from a file to the loader.

import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import type { DataNote } from './parser.ts';

/**
 * Takes the data of one version and returns the next version's. It is declared as a method so that
 * a migration may give its parameter a narrower type.
 */
export type Migration = { migrate(data: Record<string, unknown>): unknown }['migrate'];

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[] | undefined;
}

type Verdict<Data> = { value: Data; issues?: undefined } | { issues: readonly Issue[] };

/** The part of Standard Schema that is used here. */
export interface Schema<Data> {
  '~standard': { validate(value: unknown): Verdict<Data> | Promise<Verdict<Data>> };
}

/** Turns data into what JSON can hold, and back. */
export interface DataCodec {
  encode(data: unknown): unknown;
  decode(stored: unknown): unknown;
}

export interface DataRules<Data> {
  /**
   * Functions that each update the data by one version, and may be `async`. They run in order when
   * a save is read. Saves start at version 0, and each migration adds one.
   */
  migrations?: readonly Migration[];
  /**
   * Any [Standard Schema](https://standardschema.dev), such as Zod's. It types the data and checks
   * it after migration. The loader gets its output.
   */
  schema?: Schema<Data>;
  /**
   * An `encode` and a `decode` function for data that JSON cannot hold, such as Maps, Sets and
   * BigInts. Saves from before the codec was added still open.
   */
  codec?: DataCodec;
}

function pathOf({ path = [] }: Issue) {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return `data${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')}`;
}

async function decoded(stored: unknown, codec: DataCodec | undefined) {
  try {
    return await codec?.decode(stored);
  } catch (error) {
    throw new MenuError('bad-data', { field: 'data', cause: messageOf(error) });
  }
}

async function migrated(given: unknown, migrate: Migration, index: number) {
  try {
    const data = await migrate(given as Record<string, unknown>);
    if (data === undefined) throw new TypeError('It returned nothing.');
    return data;
  } catch (cause) {
    const params = { cause: `migrations[${index}]: ${messageOf(cause)}` };
    throw Object.assign(new MenuError('not-migrated', params), { cause });
  }
}

async function broughtUpToDate<Data>(
  given: unknown,
  version: number,
  { migrations = [], schema }: DataRules<Data>,
) {
  let data = given;
  for (const [index, migrate] of migrations.entries()) {
    if (index >= version) data = await migrated(data, migrate, index);
  }
  const result = await schema?.['~standard'].validate(data);
  if (!result) return data;
  if (!result.issues) return result.value;
  const [issue = { message: '' }] = result.issues;
  throw new MenuError('bad-data', { field: pathOf(issue), cause: issue.message });
}

/**
 * Decodes, migrates and checks a file's data. The values of the New game page pass unchanged if a
 * migration or the schema rejects them.
 */
export async function openData<Data>(
  stored: unknown,
  { version = 0, encoded, isNew }: DataNote,
  rules: DataRules<Data>,
) {
  const data = encoded ? await decoded(stored, rules.codec) : stored;
  return broughtUpToDate(data, version, rules).catch((error) =>
    isNew ? data : Promise.reject(error),
  );
}

export function checkRules({ migrations = [], schema, codec }: DataRules<unknown>) {
  if (!Array.isArray(migrations) || migrations.some((each) => typeof each !== 'function'))
    throw new TypeError('migrations must be a list of functions.');
  if (schema && !schema['~standard'])
    throw new TypeError('schema must be a Standard Schema, as those of Zod and Valibot are.');
  if (codec && !(typeof codec.encode === 'function' && typeof codec.decode === 'function'))
    throw new TypeError('codec needs the functions encode and decode.');
}
