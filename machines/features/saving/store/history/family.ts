// A save and its snapshots. A snapshot's name says which save it belongs to, where it stands in the
// order of all writes, and which version of the save it builds on, so none of that rests on a
// store's dates.
import { bytesOf, HEAD_BYTES } from '../../../../core/bytes.ts';
import type { StoredFile } from '../../../../core/ports.ts';
import { hasExtension } from '../file-names.ts';
import type { Snapshot } from '../store.types.ts';

/** What the name of a snapshot says. */
export interface Label extends Pick<Snapshot, 'file' | 'kind'> {
  /**
   * The clock's ms since 1970, or one more than the latest write's time where the clock is behind
   * that.
   */
  time: number;
  /**
   * The `baseOf` of the save at that time. Absent where the snapshot is known to be behind its
   * save.
   */
  base?: string;
  /** That version of the save is a new game, and holds no play. */
  isOnNewGame?: boolean;
  /** Play has gone on from an earlier state, as in another window, so no later snapshot holds this progress. */
  isDeadEnd?: boolean;
}

export type Entry<Stored = StoredFile> = Label & { stored: Stored };

export interface Family<Stored = StoredFile> {
  file: string;
  save?: Stored;
  /** Newest first. */
  snapshots: Entry<Stored>[];
}

/** The last digit is the version of this form. A store may have added a counter. */
const NAME = /^(.+)\.(0?)(\d+)(?:-([\da-z]+))?(_end)?(?: \(\d+\))?\.(autosave|quicksave)1$/s;

/**
 * `isOnNewGame` is written as a zero before the time, which a release that does not know the flag
 * ignores.
 */
export const nameFor = ({ file, time, base, kind, isOnNewGame, isDeadEnd }: Label) =>
  `${file}.${isOnNewGame ? 0 : ''}${Math.ceil(time)}${base ? `-${base}` : ''}${isDeadEnd ? '_end' : ''}.${kind}1`;

export function parseName(name: string): Label | undefined {
  const [, file, zero, time, base, end, kind] = (name.endsWith('1') && NAME.exec(name)) || [];
  if (!file) return undefined;
  const flags = { isOnNewGame: !!zero, isDeadEnd: !!end };
  return {
    file,
    time: Number(time),
    base,
    kind: kind === 'autosave' ? kind : 'quicksave',
    ...flags,
  };
}

/**
 * An FNV-1a hash that tells the versions of a save apart, using only what a listing has of them.
 */
export const baseOf = ({ head, size }: Pick<StoredFile, 'head' | 'size'>) =>
  (
    head.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5 ^ size) >>> 0
  ).toString(36);

/** By default it hashes as much of the data as a listing has. */
export const baseOfData = async (data: Blob, length = HEAD_BYTES) =>
  baseOf({ size: data.size, head: await bytesOf(data.slice(0, length)) });

/** Groups files into families, by the save's file name. A family can outlast its save. */
export function familiesIn<Stored extends { file: string }>(
  files: readonly Stored[],
  extension: string,
) {
  const families = new Map<string, Family<Stored>>();
  for (const stored of files) {
    const label = parseName(stored.file);
    if (!label && !hasExtension(stored.file, extension)) continue;
    const { file } = label ?? stored;
    const family = families.get(file) ?? { file, snapshots: [] };
    families.set(file, family);
    if (label) family.snapshots.push({ ...label, stored });
    else family.save = stored;
  }
  for (const { snapshots } of families.values()) snapshots.sort((a, b) => b.time - a.time);
  return families;
}

export const newestAutosaveIn = <Stored>(snapshots: readonly Entry<Stored>[]) =>
  snapshots.find(({ kind }) => kind === 'autosave');

/** The snapshots that build on the save's present version, whatever the dates. Where the save has vanished, all do. */
export function aheadIn({ save, snapshots }: Family) {
  const base = save && baseOf(save);
  return snapshots.filter((entry) => !base || entry.base === base);
}

/** The newest snapshot of each kind that is ahead of the save. */
export const newestAheadIn = (family: Family) =>
  aheadIn(family).filter((entry, _, all) => all.find(({ kind }) => kind === entry.kind) === entry);
