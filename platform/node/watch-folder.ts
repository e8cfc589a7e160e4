import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/**
 * Calls back with the name of what has changed in a folder, if known. A watcher follows the folder that it was given, not
 * its name, so the folders above are watched too, for the day that one of them is replaced.
 */
export function watchFolder(folder: string, onChange: (name: string | null) => void): () => void {
  let watchers: FSWatcher[] = [];

  function add(path: string, listener: (name: string | null) => void) {
    try {
      const watcher = watch(path, { persistent: false }, (_, name) => listener(name));
      watchers.push(watcher.on('error', () => watcher.close()));
    } catch {
      // A folder that is missing, or cannot be watched, is still listed, or says why not.
    }
  }

  function close() {
    for (const watcher of watchers) watcher.close();
    watchers = [];
  }

  function arm() {
    close();
    for (let path = folder; path !== dirname(path); path = dirname(path)) {
      const child = basename(path);
      add(dirname(path), (name) => {
        if (name !== child && name !== null) return;
        arm();
        onChange(null);
      });
    }
    add(folder, onChange);
  }

  arm();
  return close;
}
