import { mkdirSync, watch } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { MenuError } from '../../machines/menu-error.ts';
import type { SaveStore, Shelf, StoredFile } from '../../machines/ports.ts';
import { checkFileName } from '../../machines/saves/file-names.ts';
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

  async function move(file: string, from: Shelf, to: Shelf) {
    const source = join(folders[from], checkFileName(file));
    try {
      return await withLock(folders[to], () => claim(source, folders[to], file));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') throw new MenuError('not-found');
      if (codeOf(error) !== 'EXDEV') throw error;
      const copy = await writeNew(folders[to], file, new Blob([await readFile(source)]));
      await rm(source);
      return copy.file;
    }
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
    replace: ({ file, revision: expected }, data) =>
      withTemporary(folders.saves, data, (temporary, revision) =>
        withLock(folders.saves, async () => {
          const current = await readNamed(folders.saves, file);
          if (revisionOf(current) !== expected) throw new MenuError('conflict');
          await writeWhole(join(folders.previous, file), new Blob([current]));
          await rename(temporary, join(folders.saves, file));
          return { file, revision };
        }),
      ),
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
