import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { sep } from 'node:path';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { HEAD_BYTES } from '../../machines/core/bytes.ts';
import { MenuError } from '../../machines/core/errors/menu-error.ts';
import type { StoredFile } from '../../machines/core/ports.ts';
import { OWN_PREFIX } from './owner.ts';
import { codeOf, patiently } from './patience.ts';

/**
 * Synchronous calls are several times faster for such small reads. They block, so the listing
 * pauses after this many files.
 */
const BATCH = 256;

export function asReadError(error: unknown, name: string): unknown {
  const code = codeOf(error);
  if (code === 'ENOENT') return new MenuError('not-found');
  if (code === 'EACCES' || code === 'EPERM') return new MenuError('no-permission');
  if (code === 'ENAMETOOLONG') return new MenuError('bad-name', { name });
  return new MenuError('unreadable', { cause: code ?? String(error) });
}

function describe(folder: string, file: string): StoredFile | undefined {
  let descriptor: number | undefined;
  try {
    // Without O_NONBLOCK, a named pipe in the folder would hang the listing.
    descriptor = openSync(folder + sep + file, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return undefined;
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    const length = readSync(descriptor, head, 0, HEAD_BYTES, 0);
    return { file, modified: stats.mtimeMs, size: stats.size, head: head.subarray(0, length) };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Retries a file that failed to open. If it still fails, it is listed with its error. */
const describePatiently = (folder: string, file: string) =>
  patiently(async () => describe(folder, file)).catch((error: unknown): StoredFile | undefined => {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'EISDIR') return undefined;
    return { file, modified: 0, size: 0, head: new Uint8Array(), error: asReadError(error, file) };
  });

/** A folder that does not exist yet is empty. */
export async function listFolder(folder: string, prefix = ''): Promise<StoredFile[]> {
  const names = await patiently(() => readdir(folder)).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw asReadError(error, folder);
  });
  return describeAll(
    folder,
    names.filter((name) => name.startsWith(prefix)),
  );
}

/** Skips folders, missing files, and the engine's own lock and temporary files. */
export async function describeAll(folder: string, names: readonly string[]) {
  const files: (StoredFile | undefined)[] = [];
  const retried: Promise<StoredFile | undefined>[] = [];
  for (const [index, name] of names.entries()) {
    if (index % BATCH === BATCH - 1) await yieldTurn();
    if (name.startsWith(OWN_PREFIX)) continue;
    try {
      files.push(describe(folder, name));
    } catch {
      retried.push(describePatiently(folder, name));
    }
  }
  return [...files, ...(await Promise.all(retried))].filter((file) => file !== undefined);
}
