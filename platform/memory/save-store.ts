import { bytesOf, HEAD_BYTES } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { SaveStore, Shelf, StoredFile } from '../../machines/core/ports.ts';
import { checkFileName, freeFileName } from '../../machines/features/saving/store/index.ts';
import { copyOf } from '../blobs.ts';

export type FileContents = Blob | Uint8Array<ArrayBuffer> | string;

interface Entry {
  data: Blob;
  revision: string;
  modified: number;
  saved?: number;
  /** The result of the last listing, cached for the next. */
  listed?: StoredFile;
}

/** `now` gives the time of each write. */
export function createMemoryStore(
  seed: Record<string, FileContents> = {},
  now = Date.now,
): SaveStore {
  const shelves: Record<Shelf, Map<string, Entry>> = {
    saves: new Map(),
    previous: new Map(),
    deleted: new Map(),
  };
  let writes = 0;
  let modified = -1;

  function put(file: string, data: Blob, dates?: Partial<Pick<Entry, 'modified' | 'saved'>>) {
    const revision = String(++writes);
    // Writes within one millisecond still list in their order.
    modified = Math.max(now(), modified + 1);
    shelves.saves.set(file, {
      data,
      revision,
      modified: dates?.modified ?? modified,
      saved: dates?.saved,
    });
    return { file, revision };
  }

  function get(shelf: Shelf, file: string): Entry {
    const entry = shelves[shelf].get(checkFileName(file));
    if (!entry) throw new MenuError('not-found');
    return entry;
  }

  async function list(shelf: Shelf, prefix = '') {
    const files: StoredFile[] = [];
    for (const [file, entry] of [...shelves[shelf]]) {
      if (!file.startsWith(prefix)) continue;
      const { modified, saved, data } = entry;
      entry.listed ??= {
        file,
        modified,
        size: data.size,
        head: await bytesOf(data.slice(0, HEAD_BYTES)),
        ...(saved !== undefined && { saved }),
      };
      files.push(entry.listed);
    }
    return files;
  }

  for (const [file, contents] of Object.entries(seed)) put(file, new Blob([contents]));

  return {
    list,
    async read(shelf, file) {
      const { data, revision } = get(shelf, file);
      return { data, revision };
    },
    async create(file, data, how) {
      const copy = await copyOf(data, how);
      const taken = how?.hasOwnName && !shelves.saves.has(file) ? [] : shelves.saves.keys();
      return put(freeFileName(checkFileName(file), taken), copy, { modified: how?.modified });
    },
    async replace({ file, revision }, data, how) {
      const current = get('saves', file);
      if (current.revision !== revision) throw new MenuError('conflict');
      const previous = how?.previous && { data: how.previous, listed: undefined };
      shelves.previous.set(file, { ...current, ...previous });
      return put(file, data, how?.isNoProgress ? { saved: current.saved ?? current.modified } : {});
    },
    async move(file, from, to) {
      const moved = freeFileName(checkFileName(file), shelves[to].keys());
      shelves[to].set(moved, { ...get(from, file), listed: undefined });
      shelves[from].delete(file);
      return moved;
    },
    async erase(shelf, file) {
      shelves[shelf].delete(checkFileName(file));
    },
  };
}
