import { defineSet } from '../../../core/define-set.ts';
import { type BackupOptions, backup } from '../backup/index.ts';
import { copyPaste } from '../copy-paste/index.ts';
import { importSaves } from '../import/index.ts';
import { pictures } from '../pictures/index.ts';
import { type QuicksaveOptions, quicksave } from '../quicksave/index.ts';
import { saveAs } from '../save-as/index.ts';

/** The options of `saveTools`. */
export interface SaveToolsOptions {
  /** The options of `quicksave`. False leaves it out. */
  quicksave?: QuicksaveOptions | false;
  /** The options of `backup`. False leaves it out. */
  backup?: BackupOptions | false;
}

/**
 * Adds everything that a player can do with saves beyond `saving()`: quicksave, Save as,
 * thumbnails, import, copy and paste, and backups.
 *
 * @see docs/shell.md#a-usual-game
 */
export const saveTools = (options: SaveToolsOptions = {}) =>
  defineSet('saveTools', [
    options.quicksave !== false && quicksave(options.quicksave),
    saveAs(),
    pictures(),
    importSaves(),
    copyPaste(),
    options.backup !== false && backup(options.backup),
  ]);
