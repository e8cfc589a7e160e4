import { checkSize } from '../../../core/bytes.ts';
import type { SaveStore, StoredFile } from '../../../core/ports.ts';
import type { AnyFormat } from '../format/index.ts';
import { summariseLong } from '../format/index.ts';
import type { SaveSlot } from './store.types.ts';

type Dated = Pick<SaveSlot, 'file' | 'modified' | 'order'>;

/** Stands in for the summary of a file that cannot be read. */
export const NO_SUMMARY = { name: '', scene: '' };

/** Sorts by `order`, or else by the last write, whether or not that write was progress. */
export const newestFirst = (a: Dated, b: Dated) =>
  (b.order ?? b.modified) - (a.order ?? a.modified) ||
  b.modified - a.modified ||
  (a.file < b.file ? -1 : 1);

/** Sums up a file of the `saves` shelf, from its head where that is enough. */
export function summariseStored(store: SaveStore, format: AnyFormat, stored: StoredFile) {
  const { file, size, head, error } = stored;
  if (error) throw error;
  checkSize(size, format);
  const readWhole = async () => (await store.read('saves', file)).data;
  return (
    format.summarise(head, head.length >= size) ??
    summariseLong(format, size, readWhole, (length) => store.readHead?.(file, length))
  );
}

/**
 * Uses only the listing's head, as a deleted save is not worth another read. A save without a name
 * goes by its file.
 */
export function summariseDeleted(format: AnyFormat, { head, size }: StoredFile) {
  try {
    return format.summarise(head, head.length >= size);
  } catch {
    return undefined;
  }
}
