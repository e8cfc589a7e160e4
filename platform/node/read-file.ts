import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { checkFileName } from '../../machines/features/saving/store/index.ts';
import { asReadError } from './listing.ts';
import { patiently } from './patience.ts';

const PIECE = 2 ** 20;

/**
 * Reads a file in pieces, so that a large one neither blocks the thread nor is in memory twice. The
 * buffer is reused, so `use` must not keep a piece. Returns the revision, which is a hash of the
 * contents and so also reveals writes by other programs.
 */
export async function readInPieces(
  folder: string,
  file: string,
  use: (piece: Uint8Array<ArrayBuffer>) => unknown,
  length = Infinity,
): Promise<string> {
  const path = join(folder, checkFileName(file));
  const fail = (error: unknown): never => {
    throw asReadError(error, file);
  };
  const handle = await patiently(() => open(path)).catch(fail);
  const [hash, buffer] = [createHash('sha256'), Buffer.allocUnsafe(PIECE)];
  try {
    for (let read = 0; read < length; ) {
      const { bytesRead } = await handle
        .read(buffer, 0, Math.min(PIECE, length - read))
        .catch(fail);
      if (bytesRead === 0) break;
      read += bytesRead;
      hash.update(buffer.subarray(0, bytesRead));
      await use(buffer.subarray(0, bytesRead));
    }
    return hash.digest('hex');
  } finally {
    await handle.close();
  }
}

export async function readNamed(folder: string, file: string, length?: number) {
  const parts: Blob[] = [];
  const revision = await readInPieces(
    folder,
    file,
    (piece) => parts.push(new Blob([piece])),
    length,
  );
  return { data: new Blob(parts), revision };
}
