import { type Failure, toFailure } from '../../core/errors/failure.ts';
import { MenuError } from '../../core/errors/menu-error.ts';
import type { SaveStore, StoredFile } from '../../core/ports.ts';
import { hasExtension } from './file-names.ts';
import { type FormatSource, formatOf, type SaveFormat } from './save-format.ts';
import type { Listing, SaveSlot } from './saves.types.ts';

export function checkSize(size: number, { maxFileBytes }: Pick<SaveFormat, 'maxFileBytes'>) {
  if (size > maxFileBytes) throw new MenuError('too-large', { limit: maxFileBytes / 2 ** 20 });
}

/** For a header that outgrows the store's head: reads ever more until the format has enough. */
async function summariseLong<Save>(store: SaveStore, format: SaveFormat<Save>, file: string) {
  const { data } = await store.read('saves', file);
  for (let length = 16_384; ; length *= 8) {
    const head = new Uint8Array(await data.slice(0, length).arrayBuffer());
    const summary = format.summarise(head, length >= data.size);
    if (summary) return summary;
    if (length >= data.size) throw new MenuError('cut-short');
  }
}

const newestFirst = (a: StoredFile, b: StoredFile) =>
  b.modified - a.modified || (a.file < b.file ? -1 : 1);

/** Lists the saves from their headers alone. A bad file is set apart, and stops nothing. */
export async function scan<Save>(store: SaveStore, source: FormatSource<Save>): Promise<Listing> {
  const list = async (shelf: Parameters<SaveStore['list']>[0]) =>
    (await store.list(shelf))
      .filter(({ file }) => hasExtension(file, source.extension))
      .sort(newestFirst);
  const [files, previous, deleted] = await Promise.all([
    list('saves'),
    list('previous'),
    list('deleted'),
  ]);
  const overwritten = new Set(previous.map(({ file }) => file));

  const slots: SaveSlot[] = [];
  const unreadable: { file: string; error: Failure }[] = [];
  let format: SaveFormat<Save> | undefined;
  for (const { file, modified, size, head, error } of files) {
    format ??= await formatOf(source);
    try {
      if (error) throw error;
      checkSize(size, format);
      const summary =
        format.summarise(head, head.length >= size) ?? (await summariseLong(store, format, file));
      slots.push({ file, modified, hasPrevious: overwritten.has(file), ...summary });
    } catch (cause) {
      unreadable.push({ file, error: toFailure(cause) });
    }
  }
  const durable = (await store.isDurable?.()) ?? true;
  return { slots, unreadable, deleted: deleted.map(({ file }) => file), durable };
}
