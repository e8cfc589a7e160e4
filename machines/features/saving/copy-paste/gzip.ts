import { MenuError } from '../../../core/errors/menu-error.ts';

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
      controller.enqueue(new Uint8Array(await data.slice(start - PIECE, start).arrayBuffer()));
    },
  });
}

/** Stops as soon as it has outgrown `limit`. Gzip has a checksum, so damage never passes. */
export async function gunzip(data: Blob, limit: number, tooLarge: MenuError): Promise<Blob> {
  const reader = inPieces(data).pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: Blob[] = [];
  for (let size = 0; size <= limit; ) {
    const { value } = await reader.read().catch(() => Promise.reject(new MenuError('damaged')));
    if (!value) return new Blob(parts);
    parts.push(new Blob([value]));
    size += value.length;
  }
  void reader.cancel().catch(() => {});
  throw tooLarge;
}
