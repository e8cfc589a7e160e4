import { toFailure } from '../../../core/errors/failure.ts';
import type { SaveStore, StoredFile } from '../../../core/ports.ts';
import { summariseLong } from '../format/encode.ts';
import { type AnyFormat, checkSize, formatOf, inFull } from '../format/save-format.ts';
import type { Listing, SaveSlot } from '../saves/saves.types.ts';
import { savedAt, savesIn } from './order.ts';
import type { Repository } from './repository.ts';

type Dated = Pick<SaveSlot, 'file' | 'modified' | 'order'>;

/** Stands for that of a file that cannot be read. */
export const NO_SUMMARY = { name: '', scene: '' };

/** By the last write, whether or not that was progress. */
export const newestFirst = (a: Dated, b: Dated) =>
  (b.order ?? b.modified) - (a.order ?? a.modified) ||
  b.modified - a.modified ||
  (a.file < b.file ? -1 : 1);

/** Sums up a file of the `saves` shelf, from its head where that is enough. */
export function summariseStored(
  store: SaveStore,
  format: AnyFormat,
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

/** A deleted save is worth no further read. Without a name, it goes by its file. */
export function summariseDeleted(format: AnyFormat, { head, size }: StoredFile) {
  try {
    return format.summarise(head, head.length >= size);
  } catch {
    return undefined;
  }
}

/** Lists the saves from their headers alone. A bad file is set apart, and stops nothing. */
export async function scan(repository: Repository): Promise<Listing> {
  const { store, source, list, history } = repository;
  await repository.settle();
  const [files, previous, deleted] = await Promise.all([
    list('saves'),
    store.list('previous'),
    list('deleted'),
  ]);
  const overwritten = new Set(previous.map(({ file }) => file));
  const [slots, deletedSaves]: [SaveSlot[], SaveSlot[]] = [[], []];
  const unreadable: Listing['unreadable'][number][] = [];
  let format: AnyFormat | undefined;

  for (const save of savesIn(files, source.extension)) {
    const { file, modified, saved, order } = save;
    const [row, hasPrevious] = [
      { file, modified, ...(order !== savedAt(save) && { order }) },
      overwritten.has(file),
    ];
    format ??= await formatOf(source);
    try {
      const summary = inFull(await summariseStored(store, format, save));
      slots.push({ ...row, ...(saved && { saved }), hasPrevious, ...summary });
    } catch (error) {
      unreadable.push({ ...row, error: toFailure(error), ...(hasPrevious && { hasPrevious }) });
    }
  }
  for (const save of savesIn(deleted, source.extension)) {
    const summary = summariseDeleted(await formatOf(source), save) ?? NO_SUMMARY;
    deletedSaves.push({
      file: save.file,
      modified: save.modified,
      hasPrevious: false,
      ...inFull(summary),
    });
  }

  const listing = {
    slots: slots.sort(newestFirst),
    unreadable: unreadable.sort(newestFirst),
    deletedSaves: deletedSaves.sort(newestFirst),
    deleted: deletedSaves.map(({ file }) => file),
    durable: (await store.isDurable?.()) ?? true,
  };
  return history?.complete(listing, files, deleted) ?? listing;
}
