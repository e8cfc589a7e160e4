import { bytesOf } from '../../../core/bytes.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { AnyFormat } from './save-format.ts';

/** Beyond this many bytes, summing up a file in one go would block the thread. */
const LONGEST_HEAD = 6e6;
const PIECE = 2 ** 18;

export const NOTHING_GIVEN = "The scene's save() gave nothing to store.";

/** Captures a save's state at once, and returns a function that finishes its file. */
export function takeDown<Save>(
  format: AnyFormat<Save>,
  save: Save,
  onLoss: (error: Error) => void = console.error,
): () => Promise<Blob> {
  const written = format.write.inPieces?.(save, onLoss) ?? format.write(save);
  return typeof written === 'function' ? written : async () => written;
}

/**
 * Like `takeDown`, but also validates the file, as an unreadable one must never replace a good one.
 */
export function encode<Save>(format: AnyFormat<Save>, save: Save, onLoss?: (error: Error) => void) {
  const finish = takeDown(format, save, onLoss);
  return async () => format.validate(await finish());
}

/**
 * Reads more and more of a file until the format can summarise it. `readHead` may spare reading all
 * of it.
 */
export async function summariseLong<Save>(
  format: AnyFormat<Save>,
  size: number,
  readWhole: () => Promise<Blob>,
  readHead?: (length: number) => Promise<Uint8Array | undefined> | undefined,
) {
  let whole: Blob | undefined;
  const data = async () => (whole ??= await readWhole());
  for (let length = 20_000; ; length *= 4) {
    if (length > LONGEST_HEAD && format.summariseWhole) return format.summariseWhole(await data());
    const head = (await readHead?.(length)) ?? (await bytesOf((await data()).slice(0, length)));
    const summary = format.summarise(head, length >= size);
    if (summary) return summary;
    if (length >= size) throw new MenuError('cut-short');
  }
}

export const nameIn = async <Save>(format: AnyFormat<Save>, data: Blob) =>
  (await summariseLong(format, data.size, async () => data)).name;

export async function haveSameBytes(a: Blob, b: Blob) {
  for (let start = 0; start < a.size; start += PIECE) {
    const read = (data: Blob) => bytesOf(data.slice(start, start + PIECE));
    const ours = await read(a);
    const theirs = await read(b);
    if (ours.some((byte, index) => byte !== theirs[index])) return false;
  }
  return a.size === b.size;
}
