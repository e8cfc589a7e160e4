import { bytesOf } from '../../../core/bytes.ts';

/** Pieces are small, as one can unpack to a thousand times its size before the limit is checked. */
const PIECE = 2 ** 14;

export const gzip = (data: Blob) =>
  new Response(data.stream().pipeThrough(new CompressionStream('gzip'))).blob();

function inPieces(data: Blob) {
  let start = 0;
  return new ReadableStream<BufferSource>({
    async pull(controller) {
      if (start >= data.size) return controller.close();
      start += PIECE;
      controller.enqueue(await bytesOf(data.slice(start - PIECE, start)));
    },
  });
}

/**
 * Stops as soon as the output has outgrown `limit`. Gzip has a checksum, so `isSound` means
 * undamaged.
 */
export async function gunzip(data: Blob, limit: number, onPart?: (part: BlobPart) => void) {
  const reader = inPieces(data).pipeThrough(new DecompressionStream('gzip')).getReader();
  let size = 0;
  while (size <= limit) {
    const next = await reader.read().catch(() => undefined);
    if (!next?.value) return { size, isSound: next !== undefined };
    onPart?.(next.value);
    size += next.value.length;
  }
  void reader.cancel().catch(() => {});
  return { size, isSound: false };
}
