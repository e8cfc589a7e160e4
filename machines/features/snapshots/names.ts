import type { StoredFile } from '../../core/ports.ts';
import type { Snapshot } from '../saves/saves.types.ts';
import { savedAt } from '../saves/scan.ts';

export type Kind = Snapshot['kind'];

/** A snapshot's file, and what its name says. */
export interface Entry extends Pick<Snapshot, 'kind' | 'file' | 'from' | 'modified' | 'isAhead'> {
  stored: StoredFile;
}

/** The last digit is the version of this form. A store may have added a counter. */
const NAME = /^(.+)\.(\d+)(?: \(\d+\))?\.(autosave|quicksave)1$/s;

/** In a store with a coarse clock, a snapshot that claims to be newer than its save is believed. */
const TIE_BREAK_MS = 0.5;

/** It holds a whole save, but no game takes it for one of its own: the extension differs. */
export const snapshotName = ({ file, kind, modified }: Pick<Entry, 'file' | 'kind' | 'modified'>) =>
  `${file}.${Math.max(0, Math.ceil(modified))}.${kind}1`;

export function parseName(name: string) {
  const [, file, time, kind] = NAME.exec(name) ?? [];
  return file ? { file, kind: kind as Kind, from: name, modified: Number(time) } : undefined;
}

/** The snapshots among a shelf's files, newest first. */
export function entriesIn(files: readonly StoredFile[]): Entry[] {
  const found = files.flatMap((stored) => {
    const named = parseName(stored.file);
    // The store's clock dates the saves too, so it counts, unless the file is a later copy.
    return named
      ? { ...named, stored, modified: Math.min(named.modified, stored.modified + TIE_BREAK_MS) }
      : [];
  });
  const dates = new Map(files.map((stored) => [stored.file, savedAt(stored)]));
  const seen = new Set<string>();
  return found
    .sort((a, b) => b.modified - a.modified || (a.from < b.from ? 1 : -1))
    .map((entry) => {
      const line = `${entry.kind}/${entry.file}`;
      const isAhead = !seen.has(line) && entry.modified > (dates.get(entry.file) ?? -1);
      seen.add(line);
      return { ...entry, isAhead };
    });
}
