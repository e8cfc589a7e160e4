import type { Platform } from '../../../core/ports.ts';
import { readPreferences } from '../../settings/settings/index.ts';
import { createEarnedStore } from '../player/index.ts';
import type { Repository } from '../store/index.ts';
import { hasExtension, orderAmong, parseName, savedAt } from '../store/index.ts';
import { checkLimits, writeZip, type ZipLimits } from './zip.ts';

export const MANIFEST = 'backup.json';
export const FORMAT = 'menu-machines-backup';
export const VERSION = 1;

/** A zip of `saves/`, with their snapshots, and a manifest that holds their dates and the settings. */
export async function packBackup(repository: Repository, platform: Platform, limits: ZipLimits) {
  await repository.settle();
  const all = await repository.store.list('saves');
  const saves = all.filter(({ file }) => hasExtension(file, repository.source.extension));
  const stored = [...saves, ...all.filter(({ file }) => parseName(file))];
  const orderOf = orderAmong(all);
  const outOfDate = saves.filter((save) => orderOf(save) !== savedAt(save));
  const manifest = {
    format: FORMAT,
    version: VERSION,
    dates: Object.fromEntries(stored.map((each) => [each.file, savedAt(each)])),
    order: Object.fromEntries(outOfDate.map((save) => [save.file, orderOf(save)])),
    settings: (await readPreferences(platform.preferences)).values,
    earned: await createEarnedStore(platform).read(),
  };
  const files = [
    { path: MANIFEST, data: new Blob([JSON.stringify(manifest, null, 2)]), modified: Date.now() },
  ];
  // A backup that is too large to import again would be useless.
  checkLimits(
    stored.length + 1,
    stored.reduce((sum, { size }) => sum + size, files[0]?.data.size ?? 0),
    limits,
  );
  for (const { file, modified } of stored)
    files.push({
      path: `saves/${file}`,
      data: (await repository.store.read('saves', file)).data,
      modified,
    });
  return writeZip(files);
}
