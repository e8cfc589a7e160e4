import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Platform } from '../../machines/core/ports.ts';
import { checkFileName } from '../../machines/features/saving/store/index.ts';
import { writeNew, writeWhole } from './atomic.ts';
import { openFile } from './open-file.ts';
import { codeOf, patiently } from './patience.ts';
import { preferenceText } from './preference-text.ts';
import { readNamed } from './read-file.ts';
import { createFolderStore } from './save-store.ts';

export { loadModFolder } from './mod-folder.ts';
export { openFile };

/** For `createNodePlatform`. */
export interface NodeOptions {
  /** Holds the preferences, earlier versions of saves, and deleted saves. */
  dataDir: string;
  /** By default `<dataDir>/saves`. It can be the game's own folder. */
  savesDir?: string;
  /** By default `<dataDir>/Examples`. */
  examplesDir?: string;
  /** By default `<dataDir>/exports`. */
  exportDir?: string;
  /** Asks the player for paths, as Electron's dialog does. Without it there is no Import button. */
  pickPaths?(extension: string): Promise<readonly string[]>;
  /** By default it ends the process. */
  quit?(): void | Promise<void>;
}

/** A platform over real folders, for Electron or a terminal. */
export function createNodePlatform(options: NodeOptions): Platform {
  if (!options?.dataDir) throw new TypeError('createNodePlatform needs a dataDir.');
  const { pickPaths, quit = () => process.exit() } = options;
  const inData = (name: string) => resolve(options.dataDir, name);
  const folder = (chosen: string | undefined, fallback: string) =>
    chosen ? resolve(chosen) : inData(fallback);
  const [examplesDir, exportDir] = [
    folder(options.examplesDir, 'Examples'),
    folder(options.exportDir, 'exports'),
  ];
  const preferencesFile = inData('preferences.json');

  return {
    saves: createFolderStore(
      {
        saves: folder(options.savesDir, 'saves'),
        previous: inData('previous'),
        deleted: inData('deleted'),
      },
      inData('dates.json'),
    ),
    preferences: {
      read: () =>
        patiently(() => readFile(preferencesFile)).then(preferenceText, (error: unknown) => {
          if (codeOf(error) === 'ENOENT') return null;
          throw error;
        }),
      write: (text) => writeWhole(preferencesFile, new Blob([text])),
    },
    locales: () => [new Intl.DateTimeFormat().resolvedOptions().locale],
    readExample: async (file) => (await readNamed(examplesDir, file)).data,
    async exportFile(file, data) {
      await writeNew(exportDir, checkFileName(file), data);
    },
    pickFiles:
      pickPaths && (async (extension) => Promise.all((await pickPaths(extension)).map(openFile))),
    quit: async () => quit(),
  };
}
