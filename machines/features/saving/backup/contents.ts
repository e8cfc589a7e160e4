// Turns a zip's entries into the backups and the loose saves that it holds. It knows nothing of the store.
import { type Failure, toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { JsonObject } from '../../../core/json.ts';
import { isEarnedFile } from '../player/index.ts';
import { hasExtension, MARK, parseName } from '../store/index.ts';
import { MANIFEST } from './pack.ts';
import {
  dateOfProgress,
  type Manifest,
  readDatesFile,
  readManifest,
  readPreferencesFile,
  timeIn,
} from './records.ts';
import type { Packed } from './restore.ts';
import { type Pile, parentOf, pileOf, sortIntoPiles } from './sorting.ts';
import { folderOf, nameOf, respell } from './spelling.ts';
import type { ZipEntry } from './zip.ts';

export interface PackedBackup {
  /** Loose saves have no manifest. */
  manifest?: Manifest;
  /** From the manifest, or from the preferences of a data folder. */
  settings: JsonObject;
  /** Saves, snapshots and the engine's other stored forms. */
  files: Packed[];
}

export interface Contents {
  /** The backup with the latest progress is last. */
  backups: PackedBackup[];
  /** The manifests and the inner zips that could not be read. */
  refused: { source: string; error: Failure }[];
}

type OpenZip = (zip: Blob) => Promise<ZipEntry[]>;

const DEEPEST_ZIP = 3;
/** The folders that a data folder has beside `saves/`. */
const OTHER_SHELF = /(^|\/)(previous|deleted|exports|Examples)\/$/;
/** These errors refuse the whole zip. */
const FATAL_CODES = ['too-new', 'too-many', 'too-large', 'missing-code'];

const isOwnForm = (name: string) =>
  isEarnedFile(name) || MARK.test(name) || Boolean(parseName(name));

function failureOf(error: unknown) {
  const failure = toFailure(error);
  if (FATAL_CODES.includes(failure.code)) throw error;
  return failure;
}

/** Recognises the manifests by their content. */
async function findManifests(entries: readonly ZipEntry[], extension: string) {
  const manifests = new Map<ZipEntry['read'], Manifest>();
  const refused: Contents['refused'] = [];
  for (const entry of entries) {
    const source = nameOf(entry.path);
    if (isOwnForm(source)) continue;
    // A file that may be a save is refused later, as a save.
    const mustBeManifest = source === MANIFEST && !hasExtension(source, extension);
    try {
      const found = await readManifest(entry);
      if (found) manifests.set(entry.read, found.manifest);
      if (found ? found.isDamaged : mustBeManifest) throw new MenuError('damaged');
    } catch (error) {
      if (toFailure(error).code === 'too-large' && source !== MANIFEST) continue;
      const failure = failureOf(error);
      if (mustBeManifest || manifests.has(entry.read)) refused.push({ source, error: failure });
    }
  }
  return { manifests, refused };
}

/**
 * Reads the preferences and dates of the Node platform's data folders. `rest` has the other
 * entries, without the shelves that a backup leaves out.
 */
async function readDataFolders(entries: readonly ZipEntry[], backups: readonly Pile[]) {
  const folders = new Set(entries.map(({ path }) => folderOf(path)));
  const withManifest = new Set(backups.map(({ folder }) => folder));
  const [preferences, dates] = [new Map<string, JsonObject>(), new Map<string, JsonObject>()];
  const others: ZipEntry[] = [];
  for (const entry of entries) {
    const [folder, name] = [folderOf(entry.path), nameOf(entry.path)];
    const isDates = name === 'dates.json';
    const record =
      (isDates || name === 'preferences.json') &&
      (await (isDates ? readDatesFile : readPreferencesFile)(
        entry,
        folders.has(`${folder}saves/`),
      ).catch(() => undefined));
    if (record) (isDates ? dates : preferences).set(folder, record);
    else others.push(entry);
  }
  const isData = (folder: string) =>
    folders.has(`${folder}saves/`) || preferences.has(folder) || dates.has(folder);
  const isLeftOut = (folder: string) =>
    OTHER_SHELF.test(folder) && isData(parentOf(folder)) && !withManifest.has(folder);
  return { preferences, dates, rest: others.filter(({ path }) => !isLeftOut(folderOf(path))) };
}

function backupOf({ manifest, listed, files }: Pile, record?: JsonObject): PackedBackup {
  const packed = Array.from(files, ([name, { size, modified, read }]) => {
    const owner = parseName(name)?.file ?? name;
    const file = listed.get(name) ?? (listed.get(owner) ?? owner) + name.slice(owner.length);
    const date = timeIn(manifest?.dates, file) ?? dateOfProgress(record, file, modified);
    return { file, size, modified: date, at: timeIn(manifest?.order, file), read };
  });
  return { manifest, settings: manifest?.settings ?? {}, files: packed };
}

async function gather(
  given: readonly ZipEntry[],
  extension: string,
  openZip: OpenZip | undefined,
  depth: number,
): Promise<Contents> {
  const { manifests, refused } = await findManifests(given, extension);
  const listed = [...manifests.values()].flatMap(({ dates }) => Object.keys(dates));
  const entries = respell(given, new Set(listed.map((name) => name.normalize())));
  const piles = entries
    .filter(({ read }) => manifests.has(read))
    .map(({ path, read }) => pileOf(folderOf(path), manifests.get(read)));
  const { preferences, dates, rest } = await readDataFolders(
    entries.filter(({ read }) => !manifests.has(read)),
    piles,
  );

  const isStored = ({ path }: ZipEntry) => hasExtension(path, extension) || isOwnForm(nameOf(path));
  const backups = sortIntoPiles(rest.filter(isStored), piles).map((pile) =>
    backupOf(pile, dates.get(parentOf(pile.folder))),
  );
  for (const settings of preferences.values()) backups.push({ settings, files: [] });

  for (const entry of rest) {
    if (!openZip || depth === DEEPEST_ZIP) break;
    if (isStored(entry) || !hasExtension(entry.path, '.zip')) continue;
    try {
      const inner = await gather(await openZip(await entry.read()), extension, openZip, depth + 1);
      backups.push(...inner.backups);
      refused.push(...inner.refused);
    } catch (error) {
      refused.push({ source: nameOf(entry.path), error: failureOf(error) });
    }
  }
  return { backups, refused };
}

/** With `openZip`, zips inside the zip count too. Throws where there is nothing to bring in. */
export async function contentsOf(
  entries: readonly ZipEntry[],
  extension: string,
  openZip?: OpenZip,
): Promise<Contents> {
  const { backups, refused } = await gather(entries, extension, openZip, 0);
  if (backups.length === 0) {
    const { code = 'not-a-backup', params } = refused[0]?.error ?? {};
    throw new MenuError(code, params);
  }
  const dated = backups.map((backup) => ({
    backup,
    latest: backup.files.reduce((latest, { modified }) => Math.max(latest, modified), 0),
  }));
  return {
    backups: dated.sort((a, b) => a.latest - b.latest).map(({ backup }) => backup),
    refused,
  };
}
