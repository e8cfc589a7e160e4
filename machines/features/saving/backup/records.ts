// Reads the files of a zip that describe the saves: a backup's manifest, and the records of Node's
// data folder.
import { bytesOf } from '../../../core/bytes.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { isObject, type JsonObject, objectIn, own } from '../../../core/json.ts';
import { parseObject, salvage } from '../../settings/settings/index.ts';
import { FORMAT, VERSION } from './pack.ts';
import type { ZipEntry } from './zip.ts';

/** Every field of the file. `dates` and `settings` are always objects. */
export type Manifest = JsonObject & { dates: JsonObject; settings: JsonObject };

const LARGEST_RECORD = 2 ** 25;
/** An editor may have sorted the keys, and then the dates fill the file's head. */
const MANIFEST_MARK = new RegExp(`"${FORMAT}"|^\\s*\\{\\s*"dates"`);
/** A zip stores dates in steps of 2 s, and in the local time of any zone. */
const [DATE_SLACK_MS, ZONE_STEP_MS, DAY_MS] = [2000, 900_000, 86_400_000];

/**
 * Some 3,000 years after 1970. A higher time is ignored, as every later write would have to come
 * after it.
 */
const LATEST_TIME = 1e14;

/** A file's time in a record of times, if it is a plausible one. */
export function timeIn(times: unknown, file: string) {
  const time = own(objectIn(times), file);
  return typeof time === 'number' && time >= 0 && time < LATEST_TIME ? time : undefined;
}

/** Notepad and PowerShell may have saved the file as UTF-16. */
function decode(bytes: Uint8Array) {
  const [first, second] = bytes;
  const isLittle = first === 0xff || second === 0;
  const isBig = first === 0xfe || first === 0;
  return new TextDecoder(isBig ? 'utf-16be' : isLittle ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** For a damaged file, returns the fields that are whole. */
async function fieldsIn(entry: ZipEntry) {
  if (entry.size > LARGEST_RECORD)
    throw new MenuError('too-large', { limit: LARGEST_RECORD / 2 ** 20 });
  const text = decode(await bytesOf(await entry.read()));
  const fields = parseObject(text);
  return { fields: fields ?? salvage(text), isDamaged: !fields };
}

/** Returns undefined for a file that is not a manifest, whatever it is called. */
export async function readManifest(entry: ZipEntry) {
  if (!MANIFEST_MARK.test(decode(await entry.head()))) return undefined;
  const { fields, isDamaged } = await fieldsIn(entry);
  if (fields.format !== FORMAT) return undefined;
  const version = Number(fields.version);
  if (version > VERSION) throw new MenuError('too-new', { version });
  const [dates, settings] = [objectIn(fields.dates), objectIn(fields.settings)];
  const manifest: Manifest = { ...fields, dates, settings };
  return { manifest, isDamaged };
}

/** The settings in a `preferences.json`, unless the file is a save of that name. */
export async function readPreferencesFile(entry: ZipEntry, isBesideSaves: boolean) {
  const { formatVersion, damagedText: _, ...settings } = (await fieldsIn(entry)).fields;
  const isOurs = settings.format !== 'json-save' && (isBesideSaves || formatVersion === 1);
  return isOurs ? settings : undefined;
}

/** The record in a `dates.json`, unless the file is a save of that name. */
export async function readDatesFile(entry: ZipEntry) {
  const { version, files, ...more } = (await fieldsIn(entry)).fields;
  const isOurs = version === 1 && isObject(files) && Object.keys(more).length === 0;
  return isOurs ? objectIn(files) : undefined;
}

/**
 * The record has the date of a renamed save's progress, which holds until the file is written
 * again.
 */
export function dateOfProgress(record: JsonObject | undefined, file: string, written: number) {
  const { modified, saved } = objectIn(own(record, file));
  const gap = Math.abs(Number(modified) - written) + DATE_SLACK_MS;
  const isSameWrite = gap < DAY_MS && gap % ZONE_STEP_MS <= 2 * DATE_SLACK_MS;
  return isSameWrite && typeof saved === 'number' ? saved : written;
}
