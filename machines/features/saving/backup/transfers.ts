import type { FeatureTools } from '../../../core/feature.types.ts';
import { storePreferences } from '../../settings/settings/index.ts';
import { isSingle } from '../single/index.ts';
import { SAVES, safeFileName } from '../store/index.ts';
import { bringIn } from './bring-in.ts';
import { packBackup } from './pack.ts';
import type { Unpacked } from './unpack.ts';
import type { ZipLimits } from './zip.ts';

/** Exports and imports backups, and holds the files that wait for their turn. */
export function createTransfers(
  name: string,
  limits: ZipLimits,
  { platform, use, getState }: FeatureTools,
) {
  const repository = use(SAVES);
  const waiting: File[] = [];
  let unpacking: Promise<Unpacked> | undefined;

  async function exportBackup() {
    const file = safeFileName(`${name} ${new Date().toLocaleDateString('sv')}`, '.zip');
    await platform.exportFile(file, await packBackup(repository, platform, limits));
  }

  async function pickBackup(_: undefined, signal: AbortSignal) {
    if (!platform.pickFiles) throw new Error('This platform has no file picker.');
    const picked = await platform.pickFiles('.zip', { signal });
    signal.throwIfAborted();
    waiting.push(...picked);
    return picked.length > 0;
  }

  function importBackup() {
    unpacking = bringIn(waiting.splice(0), repository, platform, {
      ...limits,
      isSingle: isSingle(getState()),
    });
    return unpacking;
  }

  async function keepSettings(work?: Promise<Unpacked>) {
    const unpacked = await work;
    if (unpacked) await storePreferences(platform.preferences, unpacked.settings);
  }

  return {
    exportBackup,
    pickBackup,
    importBackup,
    hold: (files: readonly File[]) => void waiting.push(...files),
    /** Finishes the imports as the menu stops, when no chart is left to take their settings. */
    async finish(isImporting: boolean) {
      try {
        if (isImporting) await keepSettings(unpacking);
      } finally {
        if (waiting.length > 0) await keepSettings(importBackup());
      }
    },
  };
}

export type Transfers = ReturnType<typeof createTransfers>;
