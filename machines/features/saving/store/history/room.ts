import { toFailure } from '../../../../core/errors/failure.ts';
import { formatOf } from '../../format/index.ts';
import { type Entry, familiesIn } from './family.ts';
import type { Shelves } from './timeline.ts';

/**
 * Snapshots from a newer version of the game hold progress that this version cannot judge, so they
 * are never dropped.
 */
export async function withoutTooNew({ source }: Shelves, entries: readonly Entry[]) {
  const format = await formatOf(source);
  return entries.filter(({ stored: { head, size } }) => {
    try {
      format.summarise(head, head.length >= size);
      return true;
    } catch (error) {
      return toFailure(error).code !== 'too-new';
    }
  });
}

/**
 * The autosaves that may be erased for room, newest first. Each save keeps its newest autosave,
 * even one that is behind, as the save may turn out to be damaged. It also keeps its dead ends, as
 * nothing else holds their progress.
 */
async function spareAutosaves(shelves: Shelves) {
  const families = familiesIn(await shelves.store.list('saves'), shelves.source.extension);
  const spare = [...families.values()].flatMap((family) =>
    family.snapshots
      .filter(({ kind }) => kind === 'autosave')
      .slice(1)
      .filter((entry) => !entry.isDeadEnd),
  );
  return (await withoutTooNew(shelves, spare)).sort((a, b) => b.time - a.time);
}

/**
 * Retries a write while the storage is full, erasing one old autosave before each try. If the write
 * still fails, the autosaves are put back.
 */
export async function withRoom<Result>(
  shelves: Shelves,
  write: () => Promise<Result>,
  spare?: Entry[],
): Promise<Result> {
  try {
    return await write();
  } catch (error) {
    if (toFailure(error).code !== 'storage-full') throw error;
    spare ??= await spareAutosaves(shelves);
    const oldest = spare.pop();
    if (!oldest) throw error;
    const { file, modified } = oldest.stored;
    // Another window may have erased it already.
    const kept = await shelves.store.read('saves', file).catch(() => undefined);
    await shelves.store.erase('saves', file);
    return withRoom(shelves, write, spare).catch(async (error) => {
      const how = { modified, hasOwnName: true };
      if (kept) await shelves.store.create(file, kept.data, how).catch(() => undefined);
      throw error;
    });
  }
}
