import type { AnyFormat } from './save-format.ts';
import { summariseLong } from './scan.ts';

export const NOTHING_GIVEN = "The scene's save() gave nothing to store.";

/**
 * Takes down a save's state at once, and gives a way to finish its file. That file is checked, as
 * one that could not be read back must never take a good one's place.
 */
export function encode<Save>(
  format: AnyFormat<Save>,
  save: Save,
  onLoss: (error: Error) => void = console.error,
): () => Promise<Blob> {
  const written = format.write.inPieces?.(save, onLoss) ?? format.write(save);
  return async () => format.validate(typeof written === 'function' ? await written() : written);
}

export const nameIn = async <Save>(format: AnyFormat<Save>, data: Blob) =>
  (await summariseLong(format, data.size, async () => data)).name;
