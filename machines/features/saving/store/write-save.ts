import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { FileVersion, SaveStore } from '../../../core/ports.ts';
import type { JobOf } from '../saves/saves.types.ts';
import { type OpenSave, underItsName } from './open-save.ts';
import type { Repository } from './repository.ts';

const PIECE = 2 ** 18;

export async function haveSameBytes(a: Blob, b: Blob) {
  for (let start = 0; start < a.size; start += PIECE) {
    const read = async (data: Blob) =>
      new Uint8Array(await data.slice(start, start + PIECE).arrayBuffer());
    const [ours, theirs] = [await read(a), await read(b)];
    if (ours.some((byte, index) => byte !== theirs[index])) return false;
  }
  return a.size === b.size;
}

/** Writing what the file holds already would only push its previous version out. */
async function wouldWastePrevious(store: SaveStore, open: OpenSave, data: Blob) {
  if (data.size !== open.size) return false;
  if (!(await store.list('previous', open.file)).some(({ file }) => file === open.file))
    return false;
  const stored = await store.read('saves', open.file);
  return stored.revision === open.revision && haveSameBytes(stored.data, data);
}

/**
 * The file is no longer at the revision that the playthrough holds. Gives its present one where a
 * write that was given up on has landed after all. Otherwise it throws, and says why.
 */
export async function revisionOfOwn(store: SaveStore, { file, revision, unanswered }: OpenSave) {
  for (const own of unanswered ?? []) {
    const stored = await store.read('saves', file);
    if (await haveSameBytes(own, stored.data)) return stored.revision;
  }
  // Where another window has deleted ours, the file is another playthrough's.
  const deleted = await store.read('deleted', file).catch(() => undefined);
  throw new MenuError(deleted?.revision === revision ? 'not-found' : 'conflict');
}

/** Stores a state as the player's own save. Call it in the turn of the open file. */
export async function writeSave(
  repository: Repository,
  open: OpenSave,
  state: Blob,
  { resolve, as }: Omit<JobOf<'scene.save'>, 'type'>,
  signal?: AbortSignal,
): Promise<FileVersion> {
  const { store, history } = repository;
  const { file } = as ?? open;
  const [newName, before] = [as?.name ?? open.newName, open.revision];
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
      return replace(await revisionOfOwn(store, open));
    });
  }

  open.unanswered = [data, ...(open.unanswered ?? [])].slice(0, 3);
  const overwrites = resolve === 'overwrite' && file !== open.file ? file : undefined;
  const version = await (history?.save({ open, data, overwrites, signal }, commit) ?? commit());

  // A write that was given up on has landed late. What has been written since stays the newer.
  if (signal?.aborted && open.revision !== before) return version;
  Object.assign(open, version, { newName, size: data.size, isLost: false, deletedAs: undefined });
  if (!signal?.aborted) open.unanswered = [];
  repository.noteWrite(version.file);
  await repository.settle();
  return version;
}
