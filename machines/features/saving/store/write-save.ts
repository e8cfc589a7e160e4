import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { FileVersion, SaveStore } from '../../../core/ports.ts';
import { haveSameBytes } from '../format/index.ts';
import { type OpenSave, ownRevision, underItsName } from './open-save.ts';
import type { Repository } from './repository.ts';
import type { SaveTarget } from './store.types.ts';

/** Writing what the file holds already would only push its previous version out. */
async function wouldWastePrevious(store: SaveStore, open: OpenSave, data: Blob) {
  if (data.size !== open.size) return false;
  if (!(await store.list('previous', open.file)).some(({ file }) => file === open.file))
    return false;
  const stored = await store.read('saves', open.file);
  return stored.revision === open.revision && haveSameBytes(stored.data, data);
}

/** Stores a state as the player's own save. Call it in the turn of the open file. */
export async function writeSave(
  repository: Repository,
  open: OpenSave,
  state: Blob,
  { resolve, as }: SaveTarget,
  signal?: AbortSignal,
): Promise<FileVersion> {
  const { store, history } = repository;
  const { file } = as ?? open;
  const newName = as?.name ?? open.newName;
  const before = open.revision;
  const data = await underItsName(open, state, newName);

  async function commit(previous?: Blob) {
    async function replace(revision: string) {
      signal?.throwIfAborted();
      return store.replace({ file, revision }, data, { previous });
    }
    if (resolve === 'copy' || (as && !resolve)) return repository.add(file, data, { signal });
    if (!as && open.isLost) throw new MenuError('not-found');
    if (resolve) return replace((await store.read('saves', file)).revision);
    if (await wouldWastePrevious(store, open, data)) return { file, revision: open.revision };
    return replace(open.revision).catch(async (error: unknown) => {
      if (toFailure(error).code !== 'conflict') throw error;
      return replace(await ownRevision(store, open));
    });
  }

  open.unanswered = [data, ...(open.unanswered ?? [])].slice(0, 3);
  const version = await (history?.save(open, data, commit, { resolve, as }, signal) ?? commit());

  // A write that was given up on has landed late. Whatever has been written since stays the newest.
  if (signal?.aborted && open.revision !== before) return version;
  Object.assign(open, version, { newName, size: data.size, isLost: false, deletedAs: undefined });
  if (!signal?.aborted) open.unanswered = [];
  repository.noteWrite(version.file);
  await repository.settle();
  return version;
}
