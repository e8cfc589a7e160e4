import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { SaveStore, StoredFile } from '../../../core/ports.ts';
import { type AnyFormat, checkSize, formatOf, inFull } from '../format/save-format.ts';
import { hasExtension } from '../store/file-names.ts';
import type { Library } from './library.ts';
import type { Listing, SaveSlot } from './saves.types.ts';

/** Beyond this many bytes, summing up a file in one go would block the thread. */
const LONGEST_HEAD = 6e6;
const SHELVES = ['saves', 'previous', 'deleted'] as const;

/** Reads ever more of a file until the format has enough. `readHead` may spare reading all of it. */
export async function summariseLong<Save>(
  format: AnyFormat<Save>,
  size: number,
  readWhole: () => Promise<Blob>,
  readHead?: (length: number) => Promise<Uint8Array | undefined> | undefined,
) {
  let whole: Blob | undefined;
  const data = async () => (whole ??= await readWhole());
  for (let length = 20_000; ; length *= 4) {
    if (length > LONGEST_HEAD && format.summariseWhole) return format.summariseWhole(await data());
    const head =
      (await readHead?.(length)) ??
      new Uint8Array(await (await data()).slice(0, length).arrayBuffer());
    const summary = format.summarise(head, length >= size);
    if (summary) return summary;
    if (length >= size) throw new MenuError('cut-short');
  }
}

type Dated = Pick<StoredFile, 'file' | 'modified'>;

/** When a file's progress was saved. */
export const savedAt = ({ saved, modified }: Pick<StoredFile, 'saved' | 'modified'>) =>
  saved ?? modified;

export const newestFirst = (a: Dated, b: Dated) =>
  b.modified - a.modified || (a.file < b.file ? -1 : 1);

/** Sums up a file of the `saves` shelf, from its head where that is enough. */
export function summariseStored<Save>(
  store: SaveStore,
  format: AnyFormat<Save>,
  { file, size, head, error }: StoredFile,
) {
  if (error) throw error;
  checkSize(size, format);
  return (
    format.summarise(head, head.length >= size) ??
    summariseLong(
      format,
      size,
      async () => (await store.read('saves', file)).data,
      (length) => store.readHead?.(file, length),
    )
  );
}

/** Lists the saves from their headers alone. A bad file is set apart, and stops nothing. */
export async function scan<Save>({ store, source, helpers }: Library<Save>): Promise<Listing> {
  const savesIn = (files: StoredFile[] = []) =>
    files.filter(({ file }) => hasExtension(file, source.extension)).sort(newestFirst);
  const [all = [], previous, deleted] = await Promise.all(
    SHELVES.map((shelf) => store.list(shelf)),
  );
  const overwritten = new Set(previous?.map(({ file }) => file));

  const slots: SaveSlot[] = [];
  const unreadable: Listing['unreadable'][number][] = [];
  let format: AnyFormat<Save> | undefined;
  for (const stored of savesIn(all)) {
    const { file, modified, saved } = stored;
    const hasPrevious = overwritten.has(file);
    format ??= await formatOf(source);
    try {
      const summary = await summariseStored(store, format, stored);
      slots.push({
        file,
        modified,
        ...(saved !== undefined && { saved }),
        hasPrevious,
        ...inFull(summary),
      });
    } catch (cause) {
      unreadable.push({
        file,
        modified,
        error: toFailure(cause),
        ...(hasPrevious && { hasPrevious }),
      });
    }
  }
  return {
    slots,
    unreadable,
    deleted: savesIn(deleted).map(({ file }) => file),
    durable: (await store.isDurable?.()) ?? true,
    ...(helpers.snapshots && { snapshots: await helpers.snapshots.describe(all, slots) }),
  };
}
