import { MenuError } from './errors/menu-error.ts';

/** How much of each file a store's listing carries. */
export const HEAD_BYTES = 1024;

export const bytesOf = async (data: Blob) => new Uint8Array(await data.arrayBuffer());

export function checkSize(size: number, { maxFileBytes }: { maxFileBytes: number }) {
  if (size > maxFileBytes) throw new MenuError('too-large', { limit: maxFileBytes / 2 ** 20 });
}
