import { toFailure } from '../../../core/errors/failure.ts';
import type { StoredFile } from '../../../core/ports.ts';
import { formatOf, inFull } from '../format/index.ts';
import { hasExtension } from './file-names.ts';
import { orderAmong, savedAt } from './order.ts';
import type { Repository } from './repository.ts';
import type { Listing, SaveSlot } from './store.types.ts';
import { NO_SUMMARY, newestFirst, summariseDeleted, summariseStored } from './summaries.ts';

/** Lists the saves from their headers alone. A bad file is set apart, and stops nothing. */
export async function scan({ store, source, list, history, settle }: Repository): Promise<Listing> {
  await settle();
  const [files, previous, deleted] = await Promise.all([
    list('saves'),
    store.list('previous'),
    list('deleted'),
  ]);
  const isSave = ({ file }: StoredFile) => hasExtension(file, source.extension);
  const placeOf = orderAmong(files);
  const overwritten = new Set(previous.map(({ file }) => file));
  const slots: SaveSlot[] = [];
  const deletedSaves: SaveSlot[] = [];
  const unreadable: Listing['unreadable'][number][] = [];

  for (const save of files.filter(isSave)) {
    const { file, modified, saved } = save;
    const order = placeOf(save);
    const row = order === savedAt(save) ? { file, modified } : { file, modified, order };
    const hasPrevious = overwritten.has(file);
    const format = await formatOf(source);
    try {
      const summary = inFull(await summariseStored(store, format, save));
      // For a thousand saves, spreading these would take longer than reading their headers.
      slots.push(Object.assign(summary, row, { hasPrevious }, saved && { saved }));
    } catch (error) {
      unreadable.push({ ...row, error: toFailure(error), ...(hasPrevious && { hasPrevious }) });
    }
  }
  for (const save of deleted.filter(isSave)) {
    const { file, modified } = save;
    const summary = inFull(summariseDeleted(await formatOf(source), save) ?? NO_SUMMARY);
    deletedSaves.push({ ...summary, file, modified, hasPrevious: false });
  }

  return {
    // `describe` comes before the sorting, as it may give a row another place.
    snapshots: await history?.describe({ slots, unreadable, deletedSaves }, files, deleted),
    slots: slots.sort(newestFirst),
    unreadable: unreadable.sort(newestFirst),
    deletedSaves: deletedSaves.sort(newestFirst),
    deleted: deletedSaves.map(({ file }) => file),
    durable: (await store.isDurable?.()) ?? true,
  };
}
