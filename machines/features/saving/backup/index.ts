import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { button, linkOn, row, text } from '../../../core/pages/parts.ts';
import { checkCount, service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import { storePreferences } from '../../settings/settings/preferences.ts';
import { alsoUnderSettings, arrivalLines, isSingle } from '../single/guests.ts';
import { isZip, safeFileName } from '../store/file-names.ts';
import type { Repository } from '../store/repository.ts';
import { type BackupEvent, type BackupOutcome, backupMachine, filesOf } from './backup.machine.ts';
import { bringIn } from './bring-in.ts';
import { english } from './english.ts';
import { packBackup } from './pack.ts';
import type { Unpacked } from './unpack.ts';
import type { ZipLimits } from './zip.ts';

/** For `backup`. */
export interface BackupOptions extends Partial<ZipLimits> {
  /** What the zip's name begins with. By default `saves`. */
  name?: string;
}

export interface BackupFields {
  /** What became of the last export or import. */
  backup: BackupOutcome & { busy: boolean };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    backup: 'Backup';
  }
}

/** What the zip format can count without its 64-bit extension. */
const MOST: ZipLimits = { maxBytes: 2 ** 32 - 2 ** 26, maxFiles: 0xfffe };

const backupPage = (canPick: boolean): Page<BackupEvent, BackupFields> => ({
  id: 'Backup',
  title: t('backup.title'),
  elements(state) {
    const { busy, exported, imported, error } = state.backup;
    // A count of none is only worth a line where there is nothing else to say.
    const hasSettingsLine = imported && (imported.settings > 0 || imported.arrivals.length === 0);
    return [
      text('about', t(isSingle(state) ? 'backup.aboutSingle' : 'backup.about'), 'muted'),
      row<BackupEvent>(
        button<BackupEvent>('backup.export', { type: 'backup.export' }, { id: 'Export' }),
        canPick &&
          button<BackupEvent>('backup.import', { type: 'backup.import' }, { id: 'Import' }),
      ),
      busy && { type: 'progress', id: 'working', name: t('backup.working') },
      exported && text('done', t('file.exported'), 'success'),
      error && text('error', t(`error.${error.code}`, error.params), 'error'),
      hasSettingsLine &&
        text('settings', t('backup.settings', { count: imported.settings }), 'success'),
      ...arrivalLines(imported?.arrivals ?? [], state),
    ];
  },
});

/** A page that exports all saves and settings as one zip, and imports one without overwriting. */
export function backup({
  name = 'saves',
  maxBytes = 2 ** 30,
  maxFiles = 20_000,
}: BackupOptions = {}): Feature<BackupFields, BackupEvent> {
  checkCount("The backup's maxBytes", maxBytes);
  checkCount("The backup's maxFiles", maxFiles);
  const limits = {
    maxBytes: Math.min(maxBytes, MOST.maxBytes),
    maxFiles: Math.min(maxFiles, MOST.maxFiles),
  };

  return defineFeature({
    id: 'backup',
    machine: backupMachine,
    needs: ['saves'],
    claims: ['save.import', 'files.drop'],
    strings: english,
    view: (snapshot) => ({ ...snapshot.context.outcome, busy: snapshot.hasTag('busy') }),
    pages: ({ platform }) => [backupPage(platform.pickFiles !== undefined)],
    entries: alsoUnderSettings({
      ...linkOn('Saves', 16, 'Backup', 'backup.title'),
      into: 'saves.actions',
    }),
    setup({ platform, use, getState }) {
      const repository = use<Repository>('saves');
      const waiting: File[] = [];
      let running: BasicMenu | undefined;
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

      /** A backup that comes through Import is restored all the same. */
      function takePicked(files: File[]) {
        const isTaken = files.some(isZip);
        if (isTaken) running?.send({ type: 'save.import', files });
        return isTaken;
      }

      async function keepSettings(work?: Promise<Unpacked>) {
        const unpacked = await work;
        if (unpacked) await storePreferences(platform.preferences, unpacked.settings);
      }

      return {
        extensions: { takePicked },
        start(menu) {
          running = menu;
        },
        actors: {
          exportBackup: service((_: undefined) => exportBackup()),
          pickBackup: service(pickBackup),
          importBackup: service((_: undefined) => importBackup()),
        },
        actions: { holdFiles: ({ event }) => void waiting.push(...filesOf(event)) },
        async stop(snapshot) {
          try {
            if (snapshot.hasTag('writing')) await keepSettings(unpacking);
          } finally {
            if (waiting.length > 0) await keepSettings(importBackup());
          }
        },
        guards: {
          takesZips({ event }) {
            const { scene, loading, stack } = getState();
            // The list of saves can be open over a paused game, and its Import with it.
            const isFromList =
              event.type === 'save.import' && ['Saves', 'Settings'].includes(stack.at(-1) ?? '');
            return (!scene || isFromList) && !loading && repository.source.extension !== '.zip';
          },
        },
      };
    },
  });
}
