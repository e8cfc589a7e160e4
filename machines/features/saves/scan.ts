import { toFailure } from '../../core/errors/failure.ts';
import { MenuError } from '../../core/errors/menu-error.ts';
import type { SaveStore, StoredFile } from '../../core/ports.ts';
import { hasExtension } from './file-names.ts';
import { type AnyFormat, checkSize, type FormatSource, formatOf, inFull } from './save-format.ts';
import type { Listing, SaveSlot } from './saves.types.ts';

/** Beyond this many bytes, summing up a file in one go would block the thread. */
const LONGEST_HEAD = 6e6;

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
  const unreadable: Listing['unreadable'][number][] = [];
  let format: AnyFormat<Save> | undefined;
  for (const { file, modified, size, head, error } of files) {
    format ??= await formatOf(source);
    try {
      if (error) throw error;
      checkSize(size, format);
      const summary =
        format.summarise(head, head.length >= size) ??
        (await summariseLong(
          format,
          size,
          async () => (await store.read('saves', file)).data,
          (length) => store.readHead?.(file, length),
        ));
      slots.push({ file, modified, hasPrevious: overwritten.has(file), ...inFull(summary) });
    } catch (cause) {
      unreadable.push({
        file,
        error: toFailure(cause),
        ...(overwritten.has(file) && { hasPrevious: true }),
      });
    }
  }
  const durable = (await store.isDurable?.()) ?? true;
  return { slots, unreadable, deleted: deleted.map(({ file }) => file), durable };
}
