// Tells which files of a zip belong together, where it holds more than one backup or was rearranged.
import { parseName } from '../store/index.ts';
import type { Manifest } from './records.ts';
import { folderOf, nameOf } from './spelling.ts';
import type { ZipEntry } from './zip.ts';

/** The files of one backup, or the loose ones of one folder. */
export interface Pile {
  /** The folder of the pile's manifest, or of its loose files. */
  folder: string;
  manifest?: Manifest;
  /** The manifest's own spelling of each name, by the name's NFC form. */
  listed: ReadonlyMap<string, string>;
  files: Map<string, ZipEntry>;
}

export const parentOf = (folder: string) => folderOf(folder.slice(0, -1));

export const pileOf = (folder: string, manifest?: Manifest): Pile => ({
  folder,
  manifest,
  listed: new Map(Object.keys(manifest?.dates ?? {}).map((name) => [name.normalize(), name])),
  files: new Map(),
});

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item) {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}

/**
 * Deals the files out to the manifests' piles. Returns those piles, and new ones for the files left
 * over.
 */
export function sortIntoPiles(entries: readonly ZipEntry[], backups: readonly Pile[]): Pile[] {
  const piles = [...backups];
  const folders = new Map<string, ZipEntry[]>();
  const backupsIn = new Map<string, Pile[]>();
  /** For each name, the piles that list or hold a file of that name. */
  const pilesByName = new Map<string, Pile[]>();
  for (const entry of entries) append(folders, folderOf(entry.path), entry);
  for (const pile of backups) {
    append(backupsIn, pile.folder, pile);
    for (const name of pile.listed.keys()) append(pilesByName, name, pile);
  }

  function put(entry: ZipEntry, pile: Pile) {
    const name = nameOf(entry.path);
    pile.files.set(name, entry);
    if (!pile.listed.has(name)) append(pilesByName, name, pile);
  }

  /**
   * Among a folder's manifests that have no files yet, finds the one that lists the most of
   * `files`.
   */
  function bestIn(folder: string, files: readonly ZipEntry[], atLeast: number) {
    const countIn = ({ listed }: Pile) =>
      files.filter(({ path }) => listed.has(nameOf(path))).length;
    return (backupsIn.get(folder) ?? [])
      .filter((pile) => pile.files.size === 0)
      .map((pile) => ({ pile, count: countIn(pile) }))
      .filter(({ count }) => count >= atLeast)
      .sort((a, b) => b.count - a.count)[0]?.pile;
  }

  // A whole folder goes to one manifest: the one beside `saves/`, as in our own backups, else one
  // inside the folder, else one beside it.
  const homes = new Map<string, Pile>();
  for (const findHome of [
    (folder: string, files: ZipEntry[]) =>
      /(^|\/)saves\/$/i.test(folder) ? bestIn(parentOf(folder), files, 0) : undefined,
    (folder: string, files: ZipEntry[]) => bestIn(folder, files, 1),
    (folder: string, files: ZipEntry[]) => bestIn(parentOf(folder), files, 1),
  ]) {
    for (const [folder, files] of folders) {
      const home = !homes.has(folder) && findHome(folder, files);
      if (!home) continue;
      homes.set(folder, home);
      for (const entry of files) if (!home.files.has(nameOf(entry.path))) put(entry, home);
    }
  }

  /** The pile of each placed file, by its path. */
  const placed = new Map(
    backups.flatMap((pile) => Array.from(pile.files.values(), ({ path }) => [path, pile] as const)),
  );

  /**
   * A stray file goes with its save, or to a manifest that lists but lacks it, or else stays with
   * its folder.
   */
  function pileFor({ path }: ZipEntry) {
    const [folder, name] = [folderOf(path), nameOf(path)];
    const owner = parseName(name)?.file;
    const lacksIt = (pile?: Pile) => pile?.files.has(name) === false;
    const nearestOf = (among: readonly Pile[] = []) =>
      among.findLast((pile) => lacksIt(pile) && folder.startsWith(pile.folder)) ??
      among.find(lacksIt);
    const found =
      (owner ? [placed.get(folder + owner)].find(lacksIt) : undefined) ??
      nearestOf(pilesByName.get(name)?.filter(({ listed }) => listed.has(name))) ??
      (owner ? nearestOf(pilesByName.get(owner)) : undefined) ??
      [homes.get(folder)].find(lacksIt);
    if (found) return found;
    const loose = pileOf(folder);
    homes.set(folder, loose);
    piles.push(loose);
    return loose;
  }

  const isSnapshot = ({ path }: ZipEntry) => Number(parseName(nameOf(path)) !== undefined);
  const strays = entries.filter(
    (entry) => placed.get(entry.path)?.files.get(nameOf(entry.path)) !== entry,
  );
  for (const entry of strays.sort((a, b) => isSnapshot(a) - isSnapshot(b))) {
    const pile = pileFor(entry);
    put(entry, pile);
    placed.set(entry.path, pile);
  }
  return piles;
}
