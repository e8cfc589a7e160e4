import { summariseLong } from '../saves/scan.ts';
import type { AnyFormat } from './save-format.ts';

export const NOTHING_GIVEN = "The scene's save() gave nothing to store.";

/** Takes down a save's state at once, and gives a way to finish its file. */
export function takeDown<Save>(
  format: AnyFormat<Save>,
  save: Save,
  onLoss: (error: Error) => void = console.error,
): () => Promise<Blob> {
  const written = format.write.inPieces?.(save, onLoss) ?? format.write(save);
  return typeof written === 'function' ? written : async () => written;
}

/** The same, and checks that file, as one that could not be read back must never take a good one's place. */
export function encode<Save>(format: AnyFormat<Save>, save: Save, onLoss?: (error: Error) => void) {
  const finish = takeDown(format, save, onLoss);
  return async () => format.validate(await finish());
}

export const nameIn = async <Save>(format: AnyFormat<Save>, data: Blob) =>
  (await summariseLong(format, data.size, async () => data)).name;
