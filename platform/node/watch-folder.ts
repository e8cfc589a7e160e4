import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/**
 * Calls back with the name of what changed in a folder, or null if that is unknown. A watcher
 * follows the folder itself and not its path, so the parent folders are watched too, in case a
 * folder on the path is replaced.
 */
export function watchFolder(folder: string, onChange: (name: string | null) => void): () => void {
  let watchers: FSWatcher[] = [];

  function add(path: string, listener: (name: string | null) => void) {
    try {
      const watcher = watch(path, { persistent: false }, (_, name) => listener(name));
      watchers.push(watcher.on('error', () => watcher.close()));
    } catch {
      // Watching is optional. A listing still works without it, or reports its own error.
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
