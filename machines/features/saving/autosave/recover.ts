import type { Shelf } from '../../../core/ports.ts';
import { addSave } from '../saves/add-save.ts';
import type { Library } from '../saves/library.ts';
import { baseOf } from '../snapshots/names.ts';
import { lookAt } from '../snapshots/shelf.ts';
import type { SnapshotWriter } from '../snapshots/writer.ts';
import type { LastMoment } from './last-moment.ts';

/**
 * Stores the state that a window closed on. It is not checked, as a game that cannot read it today
 * may be able to tomorrow. Where another window has played on since, it goes behind that progress.
 */
export async function recover(
  library: Library,
  writer: SnapshotWriter,
  { file, revision, since, time, data }: LastMoment,
) {
  const { save, entries, newest } = await lookAt(library, file);
  const read = (name = file, shelf: Shelf = 'saves') =>
    library.store.read(shelf, name).catch(() => undefined);
  const stored = await read();
  // A window that was only left open has what the save holds, or held before another window saved.
  const hasChanged = stored !== undefined && stored.revision !== revision;
  for (const known of [
    stored,
    await read(newest),
    hasChanged ? await read(file, 'previous') : undefined,
  ])
    if (await writer.isSame(known?.data, data)) return;
  // That save may be another playthrough's by now.
  if (hasChanged) return void (await addSave(library, file, data, { modified: since }));
  const isOvertaken = entries.some((entry) => entry.time > since);
  await writer.add({ file, time: isOvertaken ? since : time, base: save && baseOf(save) }, data);
}
