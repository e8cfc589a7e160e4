import { mkdir, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { bytesOf } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { FileVersion, Replacement, SaveStore, Shelf } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/index.ts';
import { claim, moveOver, remove, shelve, sourceOf, withTemporary, writeNew } from './atomic.ts';
import { createChangeWatch } from './change-watch.ts';
import { listFolder } from './listing.ts';
import { withLock } from './lock.ts';
import { codeOf } from './patience.ts';
import { readInPieces, readNamed } from './read-file.ts';
import { createSavedDates } from './saved-dates.ts';

export function createFolderStore(folders: Record<Shelf, string>, datesFile: string): SaveStore {
  const dates = createSavedDates(datesFile, folders.saves);
  const changes = createChangeWatch(folders.saves);

  /**
   * Every move takes the lock of the saves folder, so that it cannot remove a file during a write.
   */
  const move = (file: string, from: Shelf, to: Shelf) =>
    withLock(folders.saves, async () => {
      const source = join(folders[from], checkFileName(file));
      const place = (path: string) => claim(path, folders[to], file);
      try {
        await mkdir(folders[to], { recursive: true });
        return await place(source);
      } catch (error) {
        if (codeOf(error) === 'ENOENT') throw new MenuError('not-found');
        if (codeOf(error) !== 'EXDEV') throw error;
        // The shelves are on different drives.
        const moved = await withTemporary(
          folders[to],
          (append) => readInPieces(folders[from], file, append),
          place,
        );
        await remove(source);
        return moved;
      }
    });

  async function replace(
    { file, revision: expected }: FileVersion,
    data: Blob,
    { isNoProgress, previous }: Replacement = {},
  ) {
    const path = join(folders.saves, checkFileName(file));
    // A save that is a symbolic link, such as into a synced folder, stays a link.
    const target = await realpath(path).catch(() => path);
    return withTemporary(dirname(target), sourceOf(data), (temporary, revision) =>
      withLock(folders.saves, async () => {
        await withTemporary(
          folders.previous,
          (append) => readInPieces(folders.saves, file, append),
          async (backup, current) => {
            if (current !== expected) throw new MenuError('conflict');
            const shelveAs = (kept: string) =>
              shelve(kept, join(folders.previous, file), () => moveOver(temporary, target));
            const place = () =>
              previous
                ? withTemporary(folders.previous, sourceOf(previous), shelveAs)
                : shelveAs(backup);
            await (isNoProgress ? dates.keepOver(file, place) : place());
          },
        );
        return { file, revision };
      }),
    );
  }

  return {
    move,
    async list(shelf, prefix) {
      const files = await listFolder(folders[shelf], prefix);
      if (shelf !== 'saves') return files;
      changes.noteListed(files, prefix);
      return dates.addTo(files);
    },
    read: (shelf, file) => readNamed(folders[shelf], file),
    readHead: async (file, length) => bytesOf((await readNamed(folders.saves, file, length)).data),
    create: async (file, data, work) => writeNew(folders.saves, checkFileName(file), data, work),
    replace,
    erase: async (shelf, file) => remove(join(folders[shelf], checkFileName(file))),
    watch: changes.watch,
  };
}
