import { MenuError } from './errors/menu-error.ts';

/** How much of each file a store's listing carries. */
export const HEAD_BYTES = 1024;

export const bytesOf = async (data: Blob) => new Uint8Array(await data.arrayBuffer());

export function checkSize(size: number, { maxFileBytes }: { maxFileBytes: number }) {
  if (size > maxFileBytes) throw new MenuError('too-large', { limit: maxFileBytes / 2 ** 20 });
}

export const toBase64 = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** Uses a loop, since `Uint8Array.from` is many times slower for megabytes. */
export function fromBase64(base64: string) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
