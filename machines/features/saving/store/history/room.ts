import { toFailure } from '../../../../core/errors/failure.ts';
import { formatOf } from '../../format/save-format.ts';
import type { Repository } from '../repository.ts';
import { type Entry, familiesIn } from './family.ts';

/** Those of a newer game hold progress that this one cannot judge, so it never drops them. */
export async function withoutTooNew({ source }: Repository, entries: readonly Entry[]) {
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

/** Newest first. Each save keeps its newest, even behind the save, which may turn out to be damaged. */
async function spareAutosaves(repository: Repository) {
  const families = familiesIn(await repository.store.list('saves'), repository.source.extension);
  const spare = [...families.values()].flatMap((family) =>
    family.snapshots.filter(({ kind }) => kind === 'autosave').slice(1),
  );
  return (await withoutTooNew(repository, spare)).sort((a, b) => b.time - a.time);
}

/** Tries a write again and again while the storage is full, each time with one old autosave less. */
export async function withRoom<Result>(repository: Repository, write: () => Promise<Result>) {
  let spare: Entry[] | undefined;
  for (;;) {
    try {
      return await write();
    } catch (error) {
      if (toFailure(error).code !== 'storage-full') throw error;
      spare ??= await spareAutosaves(repository);
      const oldest = spare.pop();
      if (!oldest) throw error;
      await repository.store.erase('saves', oldest.stored.file);
    }
  }
}
