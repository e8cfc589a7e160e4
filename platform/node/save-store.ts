import { mkdirSync, watch } from 'node:fs';
import { mkdir, readFile, realpath, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { FileVersion, SaveStore, Shelf, StoredFile } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saves/file-names.ts';
import {
  claim,
  codeOf,
  revisionOf,
  withLock,
  withTemporary,
  writeNew,
  writeWhole,
} from './atomic.ts';
import { asReadError, listFolder } from './listing.ts';

/** Lets a burst of changes, such as a copy under way, end before the list is read again. */
const WATCH_QUIET_MS = 100;

const fingerprint = (files: StoredFile[]) =>
  files.map(({ file, modified, size }) => [file, modified, size]).join();

export async function readNamed(folder: string, file: string) {
  const path = join(folder, checkFileName(file));
  return readFile(path).catch((error: unknown) => {
    throw asReadError(error, file);
  });
}

/** A revision is a hash of the contents, so it also catches what other programs have written. */
export function createFolderStore(folders: Record<Shelf, string>): SaveStore {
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
        const moved = await withTemporary(folders[to], new Blob([await readFile(source)]), place);
        await rm(source);
        return moved;
      }
    });

  async function replace({ file, revision: expected }: FileVersion, data: Blob) {
    const path = join(folders.saves, checkFileName(file));
    // A save that is a link, as into a synced folder, stays one.
    const target = await realpath(path).catch(() => path);
    return withTemporary(dirname(target), data, (temporary, revision) =>
      withLock(folders.saves, async () => {
        const current = await readNamed(folders.saves, file);
        if (revisionOf(current) !== expected) throw new MenuError('conflict');
        await writeWhole(join(folders.previous, file), new Blob([current]));
        await rename(temporary, target);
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
    mkdirSync(folders.saves, { recursive: true });
    const watcher = watch(folders.saves, { persistent: false }, () => {
      clearTimeout(timer);
      timer = setTimeout(compare, WATCH_QUIET_MS).unref();
    });
    watcher.on('error', () => watcher.close());
    return () => {
      isWatching = false;
      clearTimeout(timer);
      watcher.close();
    };
  }

  return {
    move,
    async list(shelf) {
      const files = await listFolder(folders[shelf]);
      if (shelf === 'saves') lastListed = files;
      return files;
    },
    async read(shelf, file) {
      const bytes = await readNamed(folders[shelf], file);
      return { data: new Blob([bytes]), revision: revisionOf(bytes) };
    },
    create: async (file, data, work) => writeNew(folders.saves, checkFileName(file), data, work),
    replace,
    erase: async (shelf, file) => rm(join(folders[shelf], checkFileName(file)), { force: true }),
    watch(onChange) {
      try {
        return watchSaves(onChange);
      } catch {
        // A folder that cannot be watched is still listed, or says why not.
        return () => {};
      }
    },
  };
}
