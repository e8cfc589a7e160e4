// All writes stand in one order. A snapshot has its time in its name, and a save goes by the store's
// date. Where that would mislead, as after the clock has been put back, the save gets a mark: an
// empty file beside it that says where it stands.
import type { SaveStore, StoredFile } from '../../../core/ports.ts';
import { STALL_MS } from '../../../core/service.ts';
import { hasExtension } from './file-names.ts';

/** `<save>.<the date that it corrects>.<time>.order1`. The last digit is the version of this form. */
export const MARK = /^((.+)\.\d+)\.(\d+)\.order1$/s;
const TIME = /\.(\d+)[^.]*\.(order|autosave|quicksave)1$/;

/** A file system dates by a coarse clock, which can be this far behind ours. */
const LAG_MS = 20;

/** Pass this as a save's time to leave the save without a mark. */
export const BY_ITS_DATE = -1;

type Dated = Pick<StoredFile, 'file' | 'saved' | 'modified'>;

/** A save that has been written, and has no time in the order yet. */
export interface Written {
  /** When the store answered, by our clock. */
  answeredAt: number;
  /** The write was no progress, and the save keeps this time. */
  at?: number;
  /** Only for a new save: when the store was asked to create it. */
  startedAt?: number;
  /** An earlier try to give the save a time has failed, so any length of time may have passed. */
  isLate?: boolean;
}

/** The saves without a time in the order yet, by file. */
export type Unsettled = Map<string, Written>;

/** When a file's progress was saved, by the store's clock. */
export const savedAt = ({ saved, modified }: Omit<Dated, 'file'>) => saved ?? modified;

/** Where a row of the list stands in the order. */
export const orderOf = (row: Omit<Dated, 'file'> & { order?: number }) => row.order ?? savedAt(row);

/** The time that a save, a snapshot or a mark takes up in the order. Any other file takes none. */
export const timeOf = (stored: Dated, extension: string) =>
  hasExtension(stored.file, extension) ? savedAt(stored) : Number(TIME.exec(stored.file)?.[1] ?? 0);

const versionOf = (save: Dated) => `${save.file}.${Math.floor(savedAt(save))}`;

export const markFor = (save: Dated, time: number) =>
  `${versionOf(save)}.${Math.floor(time)}.order1`;

/**
 * Returns a function that gives the time in the order of each save among `files`. The mark of an
 * earlier version can only raise that time.
 */
export function orderAmong(files: readonly { file: string }[]) {
  const marks = new Map<string, number>();
  for (const { file } of files) {
    const [, version, save, time] = MARK.exec(file) ?? [];
    if (version && save) marks.set(version, Number(time)).set(save, Number(time));
  }
  return (save: Dated) =>
    marks.get(versionOf(save)) ?? Math.max(savedAt(save), marks.get(save.file) ?? 0);
}

/**
 * Whether the store's `date` puts a write in its place without a mark. `latest` is the time of the
 * latest other write.
 */
function isInPlace(date: number, latest: number, { answeredAt, at, startedAt, isLate }: Written) {
  if (at) return at === BY_ITS_DATE || Math.abs(at - date) <= 1;
  // A store may date a new file well before it answers, and other windows write meanwhile.
  const since = startedAt && date > startedAt - LAG_MS ? date - 1 : answeredAt;
  // If `latest` lies between `since` and now, that write really did come later, even where the
  // clock has been put back again. A long gap may only be a jump of the clock.
  const hasPassed = latest < Date.now() || Date.now() < answeredAt;
  const isOvertaken = since < latest && hasPassed && (isLate || latest < since + STALL_MS);
  return date > latest || isOvertaken;
}

/**
 * Puts each save that is `due` at its time, or else after `latest`. Returns the new latest time.
 */
export async function putInOrder(
  store: SaveStore,
  files: readonly StoredFile[],
  due: Unsettled,
  latest: number,
) {
  const byName = new Map(files.map((stored) => [stored.file, stored]));
  for (const [file, written] of due) {
    const save = byName.get(file);
    if (!save || isInPlace(savedAt(save), latest, written)) continue;
    const mark = markFor(save, written.at ?? ++latest);
    if (!byName.delete(mark)) await store.create(mark, new Blob());
  }
  for (const [name] of byName)
    if (due.has(MARK.exec(name)?.[2] ?? '')) await store.erase('saves', name);
  return latest;
}
