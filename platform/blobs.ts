import { bytesOf } from '../machines/core/bytes.ts';
import type { Work } from '../machines/core/ports.ts';
import { nextTurn, takeTurns } from './turns.ts';

const TEXT_PIECE = 2 ** 16;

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

/**
 * Makes the blob in pieces: in Chromium, one blob of a long text blocks for longer than making the
 * text did.
 */
export async function blobOf(text: string): Promise<Blob> {
  if (text.length <= TEXT_PIECE) return new Blob([text]);
  // The caller has just held the thread to make the text, so let input and drawing run first.
  await nextTurn();
  const [parts, pause] = [[] as Blob[], takeTurns()];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + TEXT_PIECE;
    // Half a surrogate pair cannot be encoded by itself.
    if (/[\ud800-\udbff]/.test(text.charAt(end - 1))) end++;
    parts.push(new Blob([text.slice(start, end)]));
    await pause();
  }
  return new Blob(parts);
}
