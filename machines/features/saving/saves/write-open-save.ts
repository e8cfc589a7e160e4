import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { FileVersion, SaveStore } from '../../../core/ports.ts';
import { nameIn } from '../format/encode.ts';
import { addSave } from './add-save.ts';
import type { Library, OpenSave } from './library.ts';
import type { JobOf } from './saves.types.ts';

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

/** Writing what the file holds already would only push its backup out. */
async function wouldWasteBackup<Save>(store: SaveStore, open: OpenSave<Save>, data: Blob) {
  if (data.size !== open.size) return false;
  if (!(await store.list('previous')).some(({ file }) => file === open.file)) return false;
  const stored = await store.read('saves', open.file);
  return stored.revision === open.revision && haveSameBytes(stored.data, data);
}

/** A write that was given up on may land after all. That is no change from elsewhere. */
async function revisionOfOwn<Save>(store: SaveStore, { file, abandoned = [] }: OpenSave<Save>) {
  if (abandoned.length === 0) return undefined;
  const { data, revision } = await store.read('saves', file);
  for (const own of abandoned) if (await haveSameBytes(own, data)) return revision;
}

/** The scene goes on giving the name that it was loaded with, whatever the player has called it since. */
export async function underItsName<Save>(
  { format, loadedName, newName = loadedName }: OpenSave<Save>,
  data: Blob,
) {
  if (!format || newName === undefined || newName === loadedName) return data;
  return (await nameIn(format, data)) === loadedName ? format.rename(data, newName) : data;
}

/** Stores a scene's state in the file that it has open, in turn with other work on that file. */
export function writeOpenSave<Save>(
  library: Library<Save>,
  open: OpenSave<Save>,
  getData: () => Promise<Blob>,
  {
    resolve,
    as,
    signal,
    take = 0,
  }: Omit<JobOf<'scene.save'>, 'type'> & { signal?: AbortSignal; take?: number },
): Promise<FileVersion> {
  const { store } = library;

  async function put(data: Blob) {
    const { file } = as ?? open;
    async function replace(revision: string) {
      signal?.throwIfAborted();
      return store.replace({ file, revision }, data);
    }
    if (resolve === 'copy' || (as && !resolve)) return addSave(library, file, data, { signal });
    if (!as && open.deletedAs !== undefined) throw new MenuError('not-found');
    const { revision } = resolve === 'overwrite' ? await store.read('saves', file) : open;
    if (!resolve && (await wouldWasteBackup(store, open, data))) return { file, revision };
    return replace(revision).catch(async (error: unknown) => {
      const own = toFailure(error).code === 'conflict' && (await revisionOfOwn(store, open));
      if (!own) throw error;
      return replace(own);
    });
  }

  return library.inTurn(open.file, async () => {
    const newName = as?.name ?? open.newName;
    const data = await underItsName({ ...open, newName }, await getData());
    const before = open.revision;
    const onAbort = () => Object.assign(open, { abandoned: [...(open.abandoned ?? []), data] });
    signal?.addEventListener('abort', onAbort);
    const overwrites = resolve === 'overwrite' && as?.file !== open.file ? as?.file : undefined;
    const write = () => put(data);
    const { file, revision } = await (
      library.helpers.snapshots?.store({ open, data, take, overwrites }, write) ?? write()
    ).finally(() => signal?.removeEventListener('abort', onAbort));
    // The late answer to a write that was given up on may be older than another's.
    if (signal?.aborted && open.revision !== before) return { file, revision };
    Object.assign(open, { file, revision, newName, size: data.size, deletedAs: undefined });
    if (!signal?.aborted) open.abandoned = [];
    return { file, revision };
  });
}
