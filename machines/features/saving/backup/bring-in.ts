// Takes the files of one pick or drop: backups, and the single saves that came with them.
import { toFailure } from '../../../core/errors/failure.ts';
import { MenuError } from '../../../core/errors/menu-error.ts';
import type { Platform } from '../../../core/ports.ts';
import type { Repository } from '../store/index.ts';
import { isZip, stemOf, takeIn } from '../store/index.ts';
import { beginsAsZip } from './signature.ts';
import { type Unpacked, type UnpackOptions, unpackBackup } from './unpack.ts';

/** One bad file does not stop the others. If it is the only file, its error is thrown. */
export async function bringIn(
  files: readonly File[],
  repository: Repository,
  platform: Platform,
  options: UnpackOptions,
): Promise<Unpacked> {
  const { adopts, extension } = repository.source;

  async function bringOne(file: File): Promise<Unpacked> {
    if (!isZip(file)) {
      // A game's own saves may be zips too, so a file is first tried as a save.
      const nameOf = async () => (adopts ? stemOf(file.name) + extension : file.name);
      const arrival = await takeIn(repository, file.name, () => file, { nameOf });
      const isUnrecognised =
        arrival.error?.code === 'not-a-save' || arrival.error?.code === 'empty';
      const mayBeBackup =
        arrival.error && ((isUnrecognised && files.length === 1) || (await beginsAsZip(file)));
      if (!mayBeBackup) return { arrivals: [arrival], settings: {} };
    }
    return unpackBackup(file, repository, platform, options);
  }

  if (files.length === 0) throw new MenuError('not-found');
  const brought: Unpacked[] = [];
  for (const file of files) {
    try {
      brought.push(await bringOne(file));
    } catch (error) {
      if (files.length === 1) throw error;
      brought.push({ arrivals: [{ source: file.name, error: toFailure(error) }], settings: {} });
    }
  }
  await repository.settle();
  return {
    arrivals: brought.flatMap(({ arrivals }) => arrivals),
    settings: Object.fromEntries(brought.flatMap(({ settings }) => Object.entries(settings))),
  };
}
