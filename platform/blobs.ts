import type { Work } from '../machines/core/ports.ts';
import { takeTurns } from './turns.ts';

/** How much of each file a store's listing carries. */
export const HEAD_BYTES = 1024;

export const bytesOf = async (data: Blob) => new Uint8Array(await data.arrayBuffer());

/** Reads a blob piece by piece, reporting progress, and leaving room for input and drawing. */
export async function* chunksOf(data: Blob, { signal, onProgress }: Work = {}, largest = 2 ** 18) {
  const pause = takeTurns();
  // Chunks start small, because the code that takes them is slow until it has been compiled.
  for (let start = 0, size = 2 ** 15; start < data.size; size = Math.min(largest, size + 2 ** 13)) {
    signal?.throwIfAborted();
    yield await bytesOf(data.slice(start, start + size));
    start += size;
    onProgress?.(Math.min(1, start / data.size));
    // In Node a blob in memory resolves without ever returning to the event loop.
    if (start < data.size) await pause();
  }
  signal?.throwIfAborted();
}

/** A copy that no longer depends on the original, which may be a file that is later moved. */
export async function copyOf(data: Blob, work?: Work): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunksOf(data, work, 2 ** 20)) parts.push(new Blob([chunk]));
  return new Blob(parts);
}
