import { mkdirSync } from 'node:fs';
import { mkdir, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { FileVersion, SaveStore, Shelf, StoredFile } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/file-names.ts';
import { bytesOf } from '../blobs.ts';
import { claim, moveOver, remove, shelve, sourceOf, withTemporary, writeNew } from './atomic.ts';
import { listFolder } from './listing.ts';
import { withLock } from './lock.ts';
import { codeOf } from './patience.ts';
import { readInPieces, readNamed } from './read-file.ts';
import { createSavedDates } from './saved-dates.ts';
import { watchFolder } from './watch-folder.ts';

/** Lets a burst of changes, such as a copy under way, end before the list is read again. */
const WATCH_QUIET_MS = 100;

const fingerprint = (files: StoredFile[]) =>
  files.map(({ file, modified, size }) => [file, modified, size]).join();

export function createFolderStore(folders: Record<Shelf, string>, datesFile: string): SaveStore {
  const dates = createSavedDates(datesFile, folders.saves);
  let lastListed: StoredFile[] = [];

  /** Under the saves' lock whichever way it goes, or it could take a file from under a write. */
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
    { isNoProgress = false } = {},
  ) {
    const path = join(folders.saves, checkFileName(file));
    // A save that is a link, as into a synced folder, stays one.
    const target = await realpath(path).catch(() => path);
    return withTemporary(dirname(target), sourceOf(data), (temporary, revision) =>
      withLock(folders.saves, async () => {
        await withTemporary(
          folders.previous,
          (append) => readInPieces(folders.saves, file, append),
          async (backup, current) => {
            if (current !== expected) throw new MenuError('conflict');
            const place = () =>
              shelve(backup, join(folders.previous, file), () => moveOver(temporary, target));
            await (isNoProgress ? dates.keepOver(file, place) : place());
          },
        );
        return { file, revision };
      }),
    );
  }

  function watchSaves(onChange: () => void) {
    let timer: NodeJS.Timeout | undefined;
    let isWatching = true;
    async function compare() {
      const files = await listFolder(folders.saves).catch(() => []);
      // The menu's own writes are in its last listing already.
      if (isWatching && fingerprint(files) !== fingerprint(lastListed)) onChange();
    }
    try {
      mkdirSync(folders.saves, { recursive: true });
    } catch {
      // The listing says why there is no folder.
    }
    const close = watchFolder(folders.saves, () => {
      clearTimeout(timer);
      timer = setTimeout(compare, WATCH_QUIET_MS).unref();
    });
    return () => {
      isWatching = false;
      clearTimeout(timer);
      close();
    };
  }

  return {
    move,
    async list(shelf) {
      const files = await listFolder(folders[shelf]);
      if (shelf !== 'saves') return files;
      lastListed = files;
      return dates.addTo(files);
    },
    read: (shelf, file) => readNamed(folders[shelf], file),
    readHead: async (file, length) => bytesOf((await readNamed(folders.saves, file, length)).data),
    create: async (file, data, work) => writeNew(folders.saves, checkFileName(file), data, work),
    replace,
    erase: async (shelf, file) => remove(join(folders[shelf], checkFileName(file))),
    watch: watchSaves,
  };
}
