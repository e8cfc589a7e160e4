// The way of a game's data from a file to its loader: decoded, migrated, and checked.

import { MenuError } from '../../../machines/core/errors/menu-error.ts';
import { messageOf } from '../../../machines/core/errors/unknown-error.ts';
import type { DataNote } from './parser.ts';

/** Takes the data of one version, and gives that of the next. As a method, it may name its own type. */
export type Migration = { migrate(data: Record<string, unknown>): unknown }['migrate'];

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[] | undefined;
}

type Verdict<Data> = { value: Data; issues?: undefined } | { issues: readonly Issue[] };

/** As much of a Standard Schema as is used here. */
export interface Schema<Data> {
  '~standard': { validate(value: unknown): Verdict<Data> | Promise<Verdict<Data>> };
}

/** Turns data into what JSON can hold, and back. */
export interface DataCodec {
  encode(data: unknown): unknown;
  decode(stored: unknown): unknown;
}

export interface DataRules<Data> {
  /** Run in order as a save is read. The first takes version 0, which a save without any is. */
  migrations?: readonly Migration[];
  /** Any Standard Schema. It checks the data after migration, and the loader gets its output. */
  schema?: Schema<Data>;
  /** For Maps, Sets, BigInts and the like. Saves from before it still open. */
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

/** The data of a file as the game of today wants it. A New game page's values pass as they are. */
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
