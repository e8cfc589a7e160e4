import { createHash, randomUUID } from 'node:crypto';
import { link, mkdir, open, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Creation, Work } from '../../machines/core/ports.ts';
import { freeFileName } from '../../machines/features/saving/store/index.ts';
import { chunksOf } from '../blobs.ts';
import { withLock } from './lock.ts';
import { isOwnerAlive, OWN_PREFIX, ownerMark } from './owner.ts';
import { codeOf, patiently } from './patience.ts';

/** A temporary file this old is abandoned, even allowing for another machine's clock. */
const STALE_TEMPORARY_MS = 48 * 3600_000;

/** Hands a file's bytes to `append`, piece by piece. */
export type Source = (append: (piece: Uint8Array) => Promise<void>) => Promise<unknown>;

export const sourceOf =
  (data: Blob, work?: Work): Source =>
  async (append) => {
    for await (const chunk of chunksOf(data, work, 2 ** 20)) await append(chunk);
  };

const temporaryIn = (folder: string) =>
  join(folder, `${OWN_PREFIX}${ownerMark()}-${randomUUID()}.tmp`);

export const remove = (path: string) => patiently(() => rm(path, { force: true }));
export const moveOver = (from: string, to: string) => patiently(() => rename(from, to));

/**
 * If the file system refuses, the file keeps the current date. That is no reason to fail a write.
 */
const setDate = (path: string, ms: number) => utimes(path, ms / 1000, ms / 1000).catch(() => {});

/** Removes the temporary files of processes that were killed. */
async function sweep(folder: string) {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(OWN_PREFIX) || !name.endsWith('.tmp')) continue;
    const path = join(folder, name);
    const isInUse =
      isOwnerAlive(name.slice(OWN_PREFIX.length)) ??
      Date.now() - (await stat(path)).mtimeMs < STALE_TEMPORARY_MS;
    if (!isInUse) await rm(path, { force: true });
  }
}

/** Makes a rename outlast a power cut. Windows cannot open a folder, and needs no such step. */
async function syncFolder(folder: string) {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Writes and syncs a file under a temporary name, and lets `place` give it its real one. */
export async function withTemporary<T>(
  folder: string,
  source: Source,
  place: (temporary: string, revision: string) => Promise<T>,
  { sweeps = true } = {},
): Promise<T> {
  await mkdir(folder, { recursive: true });
  if (sweeps) await sweep(folder).catch(() => {});
  const temporary = temporaryIn(folder);
  const hash = createHash('sha256');
  try {
    const file = await patiently(() => open(temporary, 'wx'));
    try {
      await source((piece) => {
        hash.update(piece);
        return file.appendFile(piece);
      });
      await file.sync();
    } finally {
      await file.close();
    }
    const placed = await place(temporary, hash.digest('hex'));
    await syncFolder(folder);
    return placed;
  } finally {
    // A later write sweeps up what cannot be removed now.
    await remove(temporary).catch(() => {});
  }
}

export const writeWhole = (path: string, data: Blob) =>
  withTemporary(dirname(path), sourceOf(data), (temporary) => moveOver(temporary, path));

/**
 * Moves `backup` to `path`, then runs `overwrite`. If either fails, the older backup is put back.
 */
export async function shelve(backup: string, path: string, overwrite: () => Promise<void>) {
  const older = temporaryIn(dirname(path));
  const isKept = await link(path, older).then(
    () => true,
    () => false,
  );
  try {
    await moveOver(backup, path);
    await overwrite();
  } catch (error) {
    if (isKept) await moveOver(older, path).catch(() => {});
    throw error;
  } finally {
    await remove(older).catch(() => {});
  }
}

/** Moves `source` to a free name in `folder`, and returns that name. Call it under the lock. */
export async function claim(
  source: string,
  folder: string,
  wanted: string,
  hasOwnName = false,
): Promise<string> {
  const taken = hasOwnName ? [] : await readdir(folder);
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
    if (fault && hasOwnName) return claim(source, folder, wanted);
    if (fault) await moveOver(source, target);
    else
      await remove(source).catch((error: unknown) =>
        remove(target).then(() => Promise.reject(error)),
      );
    return file;
  }
}

/**
 * Stores `data` in `folder` under `wanted` or the next free name. `hasOwnName` skips listing the
 * folder.
 */
export function writeNew(folder: string, wanted: string, data: Blob, how: Creation = {}) {
  const { signal, modified, hasOwnName } = how;
  const place = (temporary: string, revision: string) =>
    withLock(folder, async () => {
      signal?.throwIfAborted();
      if (modified !== undefined) await setDate(temporary, modified);
      return { file: await claim(temporary, folder, wanted, hasOwnName), revision };
    });
  return withTemporary(folder, sourceOf(data, how), place, { sweeps: !hasOwnName });
}
