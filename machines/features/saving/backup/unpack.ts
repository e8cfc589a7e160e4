import { toFailure } from '../../../core/errors/failure.ts';
import { type JsonObject, pick } from '../../../core/json.ts';
import type { Platform } from '../../../core/ports.ts';
import { readPreferences } from '../../settings/settings/index.ts';
import {
  createEarnedStore,
  type Earned,
  fromLevelsSetting,
  isEarnedFile,
  merge,
  parseEarned,
} from '../player/index.ts';
import type { Arrival, Repository } from '../store/index.ts';
import { contentsOf, type PackedBackup } from './contents.ts';
import { MANIFEST } from './pack.ts';
import { restore } from './restore.ts';
import { createZipOpener, type ZipLimits } from './zip.ts';

export interface UnpackOptions extends ZipLimits {
  /** The game has a single save. */
  isSingle?: boolean;
}

export interface Unpacked {
  arrivals: Arrival[];
  /** The backup's settings that the player has not set here. */
  settings: JsonObject;
}

/**
 * Merges what was earned from the manifest, the files of a data folder, and the settings of an old
 * backup.
 */
async function earnedIn({ manifest, settings, files }: PackedBackup) {
  let earned = merge(fromLevelsSetting(settings.Levels), manifest?.earned);
  for (const { file, read } of files)
    if (isEarnedFile(file)) earned = merge(earned, parseEarned(await (await read()).text()));
  return earned;
}

/** Stores what a zip has and the player does not. Nothing that is already stored is changed. */
export async function unpackBackup(
  zip: Blob,
  repository: Repository,
  platform: Platform,
  options: UnpackOptions,
): Promise<Unpacked> {
  const [openZip, { extension }] = [createZipOpener(options), repository.source];
  const { backups, refused } = await contentsOf(await openZip(zip), extension, openZip);
  const arrivals: Arrival[] = [...refused];
  let earned: Earned = {};
  for (const backup of backups) {
    arrivals.push(...(await restore(repository, backup.files, options.isSingle)));
    earned = merge(earned, await earnedIn(backup));
  }
  await createEarnedStore(platform)
    .update((ours) => merge(ours, earned))
    .catch((error) => arrivals.push({ source: MANIFEST, error: toFailure(error) }));

  const settings = Object.fromEntries(backups.flatMap((each) => Object.entries(each.settings)));
  const { values } = await readPreferences(platform.preferences);
  const isNew = (key: string) => key !== 'Levels' && !Object.hasOwn(values, key);
  return { arrivals, settings: pick(settings, isNew) };
}
