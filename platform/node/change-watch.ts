import { mkdirSync } from 'node:fs';
import type { StoredFile } from '../../machines/core/ports.ts';
import { describeAll, listFolder } from './listing.ts';
import { watchFolder } from './watch-folder.ts';

/** Lets a burst of changes, such as a copy under way, end before the files are looked at. */
const QUIET_MS = 100;

const fingerprintsOf = (files: readonly StoredFile[]) =>
  new Map(files.map(({ file, modified, size }) => [file, `${modified} ${size}`]));

/**
 * Reports the changes to a folder that no listing has shown yet. The menu lists its own writes, so
 * those are not reported.
 */
export function createChangeWatch(folder: string) {
  let listed = new Map<string, string>();

  /** A null among the names stands for any file. */
  async function haveChanged(changed: readonly (string | null)[]) {
    const names = changed.filter((name) => name !== null);
    const isWholeFolder = names.length < changed.length;
    const now = fingerprintsOf(
      await (isWholeFolder ? listFolder(folder) : describeAll(folder, names)).catch(() => []),
    );
    return (isWholeFolder ? [...now.keys(), ...listed.keys()] : names).some(
      (name) => now.get(name) !== listed.get(name),
    );
  }

  return {
    noteListed(files: readonly StoredFile[], prefix = '') {
      if (prefix === '') listed = new Map();
      for (const name of listed.keys()) if (name.startsWith(prefix)) listed.delete(name);
      for (const [name, fingerprint] of fingerprintsOf(files)) listed.set(name, fingerprint);
    },
    watch(onChange: () => void) {
      const changed = new Set<string | null>();
      let timer: NodeJS.Timeout | undefined;
      let isWatching = true;
      async function compare() {
        const names = [...changed];
        changed.clear();
        if ((await haveChanged(names)) && isWatching) onChange();
      }
      try {
        mkdirSync(folder, { recursive: true });
      } catch {
        // The next listing reports why the folder is missing.
      }
      const close = watchFolder(folder, (name) => {
        changed.add(name);
        clearTimeout(timer);
        timer = setTimeout(compare, QUIET_MS).unref();
      });
      return () => {
        isWatching = false;
        clearTimeout(timer);
        close();
      };
    },
  };
}
