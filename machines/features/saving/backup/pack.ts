import type { Platform } from '../../../core/ports.ts';
import { readPreferences } from '../../settings/preferences.ts';
import type { Library } from '../saves/library.ts';
import { savedAt } from '../saves/scan.ts';
import { parseName } from '../snapshots/names.ts';
import { hasExtension } from '../store/file-names.ts';
import { checkLimits, writeZip, type ZipLimits } from './zip.ts';

export const MANIFEST = 'backup.json';
export const FORMAT = 'menu-machines-backup';
export const VERSION = 1;

/** A zip of `saves/`, with their snapshots, and a manifest that holds their dates and the settings. */
export async function packBackup(library: Library, { preferences }: Platform, limits: ZipLimits) {
  const stored = (await library.store.list('saves')).filter(
    ({ file }) => hasExtension(file, library.source.extension) || parseName(file),
  );
  const manifest = {
    format: FORMAT,
    version: VERSION,
    dates: Object.fromEntries(stored.map((each) => [each.file, savedAt(each)])),
    settings: (await readPreferences(preferences)).values,
  };
  const files = [
    { path: MANIFEST, data: new Blob([JSON.stringify(manifest, null, 2)]), modified: Date.now() },
  ];
  // A backup that could not be brought in again would be none.
  checkLimits(
    stored.length + 1,
    stored.reduce((sum, { size }) => sum + size, files[0]?.data.size ?? 0),
    limits,
  );
  for (const { file, modified } of stored)
    files.push({
      path: `saves/${file}`,
      data: (await library.store.read('saves', file)).data,
      modified,
    });
  return writeZip(files);
}
