import { createHash, randomUUID } from 'node:crypto';
import {
  link,
  mkdir,
  open,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Work } from '../../machines/core/ports.ts';
import { freeFileName } from '../../machines/features/saves/file-names.ts';
import { chunksOf } from '../blobs.ts';

/** Starts the name of each temporary file and of the lock. No listing shows those. */
export const OWN_PREFIX = '.menu-machines-';
/** No write holds the lock this long, so its owner's pid must have been reused. */
const STALE_LOCK_MS = 60_000;
/** An owner writes its pid into the lock at once, unless it is killed in between. */
const EMPTY_LOCK_MS = 1000;

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

async function isAbandoned(lock: string): Promise<boolean> {
  try {
    const pid = Number(await readFile(lock, 'utf8'));
    const age = Date.now() - (await stat(lock)).mtimeMs;
    return pid > 0 ? !isAlive(pid) || age > STALE_LOCK_MS : age > EMPTY_LOCK_MS;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

/** Keeps other processes of this engine out of a folder between a check and its write. */
export async function withLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const lock = join(folder, `${OWN_PREFIX}lock`);
  await mkdir(folder, { recursive: true });
  const file = await acquire(lock);
  try {
    // On a full disk the lock stays empty, and deleting a save to make room still works.
    await writeFile(file, String(process.pid)).catch(() => {});
    return await work();
  } finally {
    await file.close();
    await rm(lock, { force: true });
  }
}

async function acquire(lock: string) {
  for (;;) {
    try {
      return await open(lock, 'wx');
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      await ((await isAbandoned(lock)) ? rm(lock, { force: true }) : sleep(5));
    }
  }
}

/** Removes the temporary files of processes that were killed. */
async function sweep(folder: string) {
  for (const name of await readdir(folder)) {
    const pid = name.startsWith(OWN_PREFIX)
      ? Number.parseInt(name.slice(OWN_PREFIX.length), 10)
      : 0;
    if (pid > 0 && !isAlive(pid)) await rm(join(folder, name), { force: true });
  }
}

/** Makes a rename outlast a power cut. Windows cannot open a folder, and needs no such step. */
async function syncFolder(folder: string) {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

export const revisionOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** Writes and syncs `data` under a temporary name, and lets `place` give it its real one. */
export async function withTemporary<T>(
  folder: string,
  data: Blob,
  place: (temporary: string, revision: string) => Promise<T>,
  work?: Work,
): Promise<T> {
  await mkdir(folder, { recursive: true });
  await sweep(folder);
  const temporary = join(folder, `${OWN_PREFIX}${process.pid}-${randomUUID()}.tmp`);
  const hash = createHash('sha256');
  try {
    const file = await open(temporary, 'wx');
    try {
      for await (const chunk of chunksOf(data, work, 2 ** 20)) {
        hash.update(chunk);
        await file.appendFile(chunk);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    const placed = await place(temporary, hash.digest('hex'));
    await syncFolder(folder);
    return placed;
  } finally {
    await rm(temporary, { force: true });
  }
}

export const writeWhole = (path: string, data: Blob) =>
  withTemporary(dirname(path), data, (temporary) => rename(temporary, path));

/** Gives `source` a free name in `folder` and takes away its old one. Call it under the lock. */
export async function claim(source: string, folder: string, wanted: string): Promise<string> {
  const taken = await readdir(folder);
  for (;;) {
    const file = freeFileName(wanted, taken);
    const target = join(folder, file);
    // Unlike a rename, a link fails if another program has just taken the name.
    const fault = await link(source, target).catch(codeOf);
    if (fault === 'EEXIST') {
      taken.push(file);
      continue;
    }
    // FAT and some network drives have no links. Any other fault shows again in the rename.
    if (fault) await rename(source, target);
    else await rm(source).catch((error: unknown) => rm(target).then(() => Promise.reject(error)));
    return file;
  }
}

/** Stores `data` in `folder` under `wanted` or the next free name. */
export function writeNew(folder: string, wanted: string, data: Blob, work?: Work) {
  const place = (temporary: string, revision: string) =>
    withLock(folder, async () => {
      work?.signal?.throwIfAborted();
      return { file: await claim(temporary, folder, wanted), revision };
    });
  return withTemporary(folder, data, place, work);
}
