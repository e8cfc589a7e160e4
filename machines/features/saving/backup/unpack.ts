import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import { isObject, type JsonObject, own, pick } from '../../../core/json.ts';
import type { Platform, StoredFile } from '../../../core/ports.ts';
import { readPreferences } from '../../settings/preferences.ts';
import { checkSize, formatOf } from '../format/save-format.ts';
import type { Library } from '../saves/library.ts';
import { savedAt } from '../saves/scan.ts';
import { type Arrival, takeIn } from '../saves/take-in.ts';
import { entriesIn, type Name, parseName, snapshotName } from '../snapshots/names.ts';
import { hasExtension } from '../store/file-names.ts';
import { FORMAT, MANIFEST, VERSION } from './pack.ts';
import { readZip, type ZipEntry, type ZipLimits } from './zip.ts';

export interface Unpacked {
  arrivals: Arrival[];
  /** Those of the backup that the player has not set here. */
  settings: JsonObject;
}

type Packed = ZipEntry & StoredFile;

/** Some file systems keep dates no closer than this. */
const DATE_SLACK_MS = 2000;
const LARGEST_MANIFEST = 2 ** 25;

/** Only the name counts, so no path leads anywhere, and the zip may have been packed again in a folder. */
const nameOf = ({ path }: ZipEntry) => path.slice(path.lastIndexOf('/') + 1);
const isManifest = (entry: ZipEntry) =>
  nameOf(entry) === MANIFEST && !entry.path.endsWith(`saves/${MANIFEST}`);

/** A zip of saves that someone has made by hand has none. */
async function readManifest(entry: ZipEntry | undefined) {
  if (!entry) return { dates: {}, settings: {} };
  checkSize(entry.size, { maxFileBytes: LARGEST_MANIFEST });
  const { format, version, dates, settings } = Object(
    await new Response(await entry.read()).json().catch(() => undefined),
  );
  if (format !== FORMAT) throw new MenuError('not-a-backup');
  if (version > VERSION) throw new MenuError('too-new', { version });
  return {
    dates: isObject(dates) ? dates : {},
    settings: (isObject(settings) ? settings : {}) as JsonObject,
  };
}

/** Stores what a backup has and the player has not. Nothing that is there is changed. */
export async function unpackBackup(
  zip: Blob,
  library: Library,
  { preferences }: Platform,
  limits: ZipLimits,
): Promise<Unpacked> {
  const entries = await readZip(zip, limits);
  const { dates, settings } = await readManifest(entries.find(isManifest));
  const format = await formatOf(library.source);
  const packed = entries
    .filter((entry) => !isManifest(entry) && !nameOf(entry).startsWith('.'))
    .map((entry): Packed => {
      const date = own(dates, nameOf(entry));
      const modified = typeof date === 'number' ? Math.min(date, Date.now()) : Date.now();
      return { ...entry, file: nameOf(entry), modified, head: new Uint8Array() };
    });
  const saves = packed.filter(
    ({ file }) => hasExtension(file, format.extension) && !parseName(file),
  );
  const snapshots = entriesIn(packed).sort((a, b) => b.time - a.time);
  if (saves.length + snapshots.length === 0 && !entries.some(isManifest))
    throw new MenuError('not-a-backup');

  async function fileOf(entry: Packed, name = entry.file) {
    checkSize(entry.size, format);
    return new File([await entry.read()], name);
  }

  const here = await library.store.list('saves');
  const unmatched = new Set(here.filter(({ file }) => !parseName(file)));
  const arrivals: Arrival[] = [];
  const snapshotsHere = new Set(entriesIn(here).map(({ file, time }) => `${time}/${file}`));
  const isHere = (file: string, { time }: Name) => snapshotsHere.has(`${time}/${file}`);

  async function bring(owner: string, entry: Packed) {
    // Two playthroughs can begin with the same bytes, and differ only in their snapshots.
    const history = snapshots.filter(({ file }) => file === owner);
    const isKin = (stored: StoredFile) =>
      history.length === 0 ||
      Math.abs(savedAt(stored) - entry.modified) < DATE_SLACK_MS ||
      history.some((snapshot) => isHere(stored.file, snapshot));
    const known = [...unmatched].filter((stored) => stored.size === entry.size && isKin(stored));
    const arrival = await takeIn(library, entry.file, () => fileOf(entry, owner), {
      known,
      modified: entry.modified,
    });
    for (const stored of known) if (stored.file === arrival.file) unmatched.delete(stored);
    arrivals.push(arrival);
    return arrival;
  }

  const homes = new Map<string, Arrival>();
  for (const save of saves.sort((a, b) => a.modified - b.modified))
    homes.set(save.file, await bring(save.file, save));
  // Where the save is damaged or missing, its newest sound snapshot takes its place.
  for (const { file, stored } of snapshots) {
    if (!homes.get(file)?.file) homes.set(file, await bring(file, stored as Packed));
  }

  for (const snapshot of snapshots.toReversed()) {
    const { file, wasThere, source } = homes.get(snapshot.file) ?? {};
    if (!file || source === snapshot.from || isHere(file, snapshot)) continue;
    try {
      const data = await format.validate(await fileOf(snapshot.stored as Packed));
      await library.store.create(snapshotName({ ...snapshot, file }), data);
      // It has been played on elsewhere, which is news.
      if (wasThere && snapshot === snapshots.find((each) => each.file === snapshot.file))
        arrivals.push({ source: snapshot.from, file });
    } catch (error) {
      arrivals.push({ source: snapshot.from, error: toFailure(error) });
    }
  }

  const { values } = await readPreferences(preferences);
  return { arrivals, settings: pick(settings, (key) => !Object.hasOwn(values, key)) };
}
