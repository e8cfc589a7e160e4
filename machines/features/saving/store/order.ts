// All writes stand in one order. A store's dates give it for as long as they rise. Where they do not,
// as after the clock has been put back, an empty file beside the save says where it stands.
import type { SaveStore, StoredFile } from '../../../core/ports.ts';
import { STALL_MS } from '../../../core/service.ts';
import { hasExtension } from './file-names.ts';

/** `<save>.<the date that it corrects>.<time>.order1`. The last digit is the version of this form. */
export const MARK = /^((.+)\.\d+)\.(\d+)\.order1$/s;

/** When a file's progress was saved, by the store's clock. */
export const savedAt = ({ saved, modified }: Pick<StoredFile, 'saved' | 'modified'>) =>
  saved ?? modified;

/** A mark counts for one version only, so none can hide what is written later. */
const stampOf = (save: StoredFile) => `${save.file}.${Math.floor(savedAt(save))}`;

export const markFor = (save: StoredFile, time: number) =>
  `${stampOf(save)}.${Math.floor(time)}.order1`;

/** The saves among a shelf's files, each with its time in the order. */
export function savesIn(files: readonly StoredFile[], extension: string) {
  const marked = new Map<string | undefined, number>();
  for (const { file } of files) {
    const [, stamp, , time] = MARK.exec(file) ?? [];
    marked.set(stamp, Number(time));
  }
  return files
    .filter(({ file }) => hasExtension(file, extension))
    .map((save) => ({ ...save, order: marked.get(stampOf(save)) ?? savedAt(save) }));
}

/** Where the store's clock agrees with ours, a time that has passed since `date` is of a write that did come later. */
const isInPlace = (date: number, latest: number, now = Date.now()) =>
  date > latest || (latest < now && now - date < STALL_MS);

/**
 * Puts each save that is `due` at the time that it is given, or else after `latest`. Gives the latest
 * time after that.
 */
export async function putInOrder(
  store: SaveStore,
  files: readonly StoredFile[],
  due: ReadonlyMap<string, { at?: number }>,
  latest: number,
) {
  const byName = new Map(files.map((stored) => [stored.file, stored]));
  for (const [file, { at }] of due) {
    const save = byName.get(file);
    if (!save || (at ? Math.abs(at - savedAt(save)) <= 1 : isInPlace(savedAt(save), latest)))
      continue;
    const mark = markFor(save, at ?? ++latest);
    if (!byName.delete(mark)) await store.create(mark, new Blob());
  }
  for (const name of byName.keys())
    if (due.has(MARK.exec(name)?.[2] ?? '')) await store.erase('saves', name);
  return latest;
}
