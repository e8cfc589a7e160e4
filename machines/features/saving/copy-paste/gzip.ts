import { bytesOf } from '../../../core/bytes.ts';

/** Small, as a piece can unpack to a thousand times its size before the limit is looked at. */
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

/** Stops as soon as it has outgrown `limit`. Gzip has a checksum, so what `isSound` has no damage. */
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
