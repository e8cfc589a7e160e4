import { toFailure } from '../../../core/errors/failure.ts';
import type { Shelf } from '../../../core/ports.ts';
import { formatOf } from '../format/save-format.ts';
import type { Library } from '../saves/library.ts';
import { type Entry, entriesIn, type Name, snapshotName } from './names.ts';

/** How one save and its snapshots stand in the store. */
export async function lookAt({ store }: Library, file: string, shelf: Shelf = 'saves') {
  const files = await store.list(shelf);
  const entries = entriesIn(files).filter((entry) => entry.file === file);
  const save = files.find((stored) => stored.file === file);
  const ahead = entries.find(({ isAhead }) => isAhead);
  return { files, save, entries, newest: ahead?.from ?? save?.file };
}

interface Move extends Partial<Name> {
  shelves?: [from: Shelf, to: Shelf];
  change?(data: Blob): Promise<Blob>;
}

/** A store cannot rename, so under another name it is a copy, which comes before the erasing. */
export async function rehome({ store }: Library, entry: Entry, move: Move) {
  const { shelves: [from, to] = ['saves', 'saves'], change } = move;
  const name = snapshotName({ ...entry, ...move });
  if (name === entry.from && from !== to) return void (await store.move(name, from, to));
  const { data } = await store.read(from, entry.from);
  const { file } = await store.create(name, (await change?.(data)) ?? data);
  if (to !== 'saves') await store.move(file, 'saves', to);
  await store.erase(from, entry.from);
}

/** Those of a newer game hold progress that this one cannot judge, so it never drops them. */
export async function withoutTooNew({ source }: Library, entries: readonly Entry[]) {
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

/** Tries a write again and again while the storage is full, each time with one old autosave less. */
export async function withRoom<Result>(library: Library, write: () => Promise<Result>) {
  async function findSpare() {
    const autosaves = entriesIn(await library.store.list('saves')).filter(
      ({ kind }) => kind === 'autosave',
    );
    // Each save keeps its newest, even behind the save, which may turn out to be damaged.
    const newest = new Map(autosaves.toReversed().map((entry) => [entry.file, entry]));
    return withoutTooNew(
      library,
      autosaves.filter((entry) => newest.get(entry.file) !== entry),
    );
  }

  let spare: Entry[] | undefined;
  for (;;) {
    try {
      return await write();
    } catch (error) {
      if (toFailure(error).code !== 'storage-full') throw error;
      spare ??= await findSpare();
      const oldest = spare.pop();
      if (!oldest) throw error;
      await library.store.erase('saves', oldest.from);
    }
  }
}
