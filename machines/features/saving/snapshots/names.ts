// A snapshot's name says whose it is, when it was taken, and on which version of that save it builds.
// That last, and no clock, tells whether it is ahead of its save: dates drift, and change in a copy.
import type { StoredFile } from '../../../core/ports.ts';
import type { Snapshot } from '../saves/saves.types.ts';
import { savedAt } from '../saves/scan.ts';

export type Kind = Snapshot['kind'];

export interface Name extends Pick<Snapshot, 'kind' | 'file'> {
  /** In ms since 1970, and later than that of any snapshot before it. */
  time: number;
  /** The save's `baseOf` at the time. Absent where the snapshot is known to be behind it. */
  base?: string;
}

export interface Entry extends Name, Pick<Snapshot, 'from' | 'modified' | 'isAhead'> {
  stored: StoredFile;
}

/** The last digit is the version of this form. A store may have added a counter. */
const NAME = /^(.+)\.(\d+)(?:-([\da-z]+))?(?: \(\d+\))?\.(autosave|quicksave)1$/s;

/** The extension differs from a save's, so that no game takes it for one of its own. */
export const snapshotName = ({ file, time, base, kind }: Name) =>
  `${file}.${Math.ceil(time)}${base ? `-${base}` : ''}.${kind}1`;

export function parseName(name: string): Name | undefined {
  const [, file, time, base, kind] = NAME.exec(name) ?? [];
  return file ? { file, time: Number(time), base, kind: kind as Kind } : undefined;
}

/** Tells the versions of a save apart from what a listing has of them. It is FNV-1a. */
export const baseOf = ({ head, size }: Pick<StoredFile, 'head' | 'size'>) =>
  (
    head.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5 ^ size) >>> 0
  ).toString(36);

/** The snapshots among a shelf's files, newest first. Each date is on the right side of its save's. */
export function entriesIn(files: readonly StoredFile[]): Entry[] {
  const byName = new Map(files.map((stored) => [stored.file, stored]));
  const seen = new Set<string>();

  function place(name: Name & { stored: StoredFile }): Entry {
    const { file, kind, time, base, stored } = name;
    const save = byName.get(file);
    const isLater = !save || base === baseOf(save);
    const isAhead = isLater && !seen.has(`${kind}/${file}`);
    if (isLater) seen.add(`${kind}/${file}`);
    // The store's clock dates the saves too, so it counts, unless this file is a later copy.
    const own = Math.min(time, stored.modified);
    const modified = save
      ? (isLater ? Math.max : Math.min)(own, savedAt(save) + (isLater ? 0.5 : -0.5))
      : own;
    return { ...name, from: stored.file, modified, isAhead };
  }

  return files
    .flatMap((stored) => {
      const name = parseName(stored.file);
      return name ? { ...name, stored } : [];
    })
    .sort((a, b) => b.time - a.time)
    .map(place)
    .sort((a, b) => b.modified - a.modified);
}
