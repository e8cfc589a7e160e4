import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import type { BasicMenu } from '../../../core/menu.types.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { button, linkOn, row, text } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import { pickTaker } from '../import/index.ts';
import { alsoUnderSettings, arrivalLines, isSingle } from '../single/index.ts';
import { isZip, SAVES } from '../store/index.ts';
import { type BackupEvent, type BackupOutcome, createBackupMachine } from './backup.machine.ts';
import { english } from './english.ts';
import { createTransfers } from './transfers.ts';
import type { ZipLimits } from './zip.ts';

/** The options of `backup`. */
export interface BackupOptions extends Partial<ZipLimits> {
  /** The start of the zip's file name. By default `saves`. */
  name?: string;
}

export interface BackupFields {
  /** The result of the last export or import. */
  backup: BackupOutcome & {
    /** An export or import is under way. */
    busy: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    backup: 'Backup';
  }
}

/** The limits of the zip format without its 64-bit extension. */
const ZIP_FORMAT_LIMITS: ZipLimits = { maxBytes: 2 ** 32 - 2 ** 26, maxFiles: 0xfffe };

const backupPage = (canPick: boolean): Page<BackupEvent, BackupFields> => ({
  id: 'Backup',
  title: t('backup.title'),
  elements(state) {
    const { busy, exported, imported, error } = state.backup;
    // A count of zero is only worth a line where there is nothing else to say.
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

/**
 * Adds a page on which the player exports all saves and settings as one zip, and imports such a
 * zip. An import overwrites nothing.
 *
 * @see docs/game-data.md#a-backup
 */
export function backup({
  name = 'saves',
  maxBytes = 2 ** 30,
  maxFiles = 20_000,
}: BackupOptions = {}): Feature<BackupFields, BackupEvent> {
  checkCount("The backup's maxBytes", maxBytes);
  checkCount("The backup's maxFiles", maxFiles);
  const limits = {
    maxBytes: Math.min(maxBytes, ZIP_FORMAT_LIMITS.maxBytes),
    maxFiles: Math.min(maxFiles, ZIP_FORMAT_LIMITS.maxFiles),
  };

  return defineFeature({
    id: 'backup',
    machine: createBackupMachine,
    needs: [SAVES],
    claims: ['save.import', 'files.drop'],
    strings: english,
    view: (snapshot) => ({ ...snapshot.context.outcome, busy: snapshot.hasTag('busy') }),
    pages: ({ platform }) => [backupPage(platform.pickFiles !== undefined)],
    entries: alsoUnderSettings({
      ...linkOn('Saves', 16, 'Backup', 'backup.title'),
      into: 'saves.actions',
    }),
    setup(tools) {
      const transfers = createTransfers(name, limits, tools);
      let running: BasicMenu | undefined;

      /** A backup that is picked through Import is restored too. */
      function takePicked(files: File[]) {
        const isTaken = files.some(isZip);
        if (isTaken) running?.send({ type: 'save.import', files });
        return isTaken;
      }

      return {
        helpers: transfers,
        extensions: [pickTaker(takePicked)],
        start(menu) {
          running = menu;
        },
        stop: (snapshot) => transfers.finish(snapshot.hasTag('writing')),
      };
    },
  });
}
