// The cloud holds one catalogue, and an object for each save. An object never changes, and the
// catalogue is written only over the revision that was read. So a change is whole or absent, and all
// changes stand in one order that no clock has a part in.
import { checkSize } from '../../../core/bytes.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { isObject, objectIn } from '../../../core/json.ts';
import type { Remote } from '../../../core/ports.ts';
import { parseObject } from '../../settings/settings/index.ts';
import { type Earned, merge } from '../player/index.ts';
import type { Snapshot } from '../store/index.ts';
import { isId } from './digest.ts';

export const CATALOGUE = 'catalogue.json';
const FORMAT = 'menu-machines-cloud';
const VERSION = 1;
const LIMIT = { maxFileBytes: 2 ** 24 };

/** A save's newest progress in the cloud. */
export interface Listed {
  /** Where this change stands among all changes. */
  serial: number;
  /** The `serial` at which this playthrough has taken the key. */
  since?: number;
  file: string;
  object: string;
  size: number;
  digest: string;
  /** Absent where the player has saved it by hand. */
  kind?: Snapshot['kind'];
  /** By the clock of the device that saved it. */
  modified: number;
  /** The catalogue's `serial` when that device had last synced. */
  seen?: number;
}

export type Deletion = { serial: number; object: null };

/** How often the player has emptied each record. */
export type Clears = Record<string, number>;

export interface Catalogue {
  /** Tells one account's cloud from another's. */
  id: string;
  /** Grows with each write. It is 0 where the cloud has no catalogue yet. */
  serial: number;
  saves: Record<string, Listed | Deletion>;
  earned: Earned;
  clears: Clears;
  /** Each device's last write, which tells that device whether a write without a reply has landed. */
  writes: Record<string, string>;
}

export const keyOfObject = (object: string) => `save-${object}`;

export const emptyCatalogue = (id: string): Catalogue => ({
  id,
  serial: 0,
  saves: {},
  earned: {},
  clears: {},
  writes: {},
});

export const textOf = (catalogue: Catalogue) =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...catalogue });

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && Number(value) >= 0;

function isEntry(value: unknown): value is Listed | Deletion {
  const {
    serial,
    file,
    object,
    size,
    digest,
    kind,
    modified,
    seen = 0,
    since = 0,
  } = objectIn(value);
  const isKind = kind === undefined || kind === 'autosave' || kind === 'quicksave';
  const isWhole =
    typeof file === 'string' &&
    isId(digest) &&
    isKind &&
    [size, modified, seen, since].every(isCount);
  return isCount(serial) && (object === null || (isId(object) && isWhole));
}

const isRecordOf = <Item>(
  value: unknown,
  isItem: (item: unknown) => item is Item,
): value is Record<string, Item> => isObject(value) && Object.values(value).every(isItem);

export function parseCatalogue(text: string): Catalogue {
  const fields: Record<string, unknown> = parseObject(text) ?? {};
  const { format, version, id, serial, saves, earned, clears, writes } = fields;
  if (format === FORMAT && isCount(version) && version > VERSION)
    throw new MenuError('too-new', { version });
  const isOurs = format === FORMAT && version === VERSION && isId(id) && isCount(serial);
  const isWhole =
    isRecordOf(saves, isEntry) &&
    isRecordOf(clears, isCount) &&
    isRecordOf(writes, isId) &&
    isObject(earned);
  if (!isOurs || !isWhole) throw new MenuError('damaged');
  return { id, serial, saves, earned: merge({}, earned), clears, writes };
}

/** The catalogue is there, but cannot be used. */
export class BadCatalogue extends Error {}

export async function fetchCatalogue(remote: Remote) {
  const found = await remote.get(CATALOGUE);
  if (!found) return undefined;
  try {
    checkSize(found.data.size, LIMIT);
    return { catalogue: parseCatalogue(await found.data.text()), revision: found.revision };
  } catch (cause) {
    throw new BadCatalogue(CATALOGUE, { cause });
  }
}
