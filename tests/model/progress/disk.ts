// A store whose dates follow the wall clock both ways, and whose contents the model can read and copy at once.
import { freeFileName, MenuError } from 'menu-machines';

export const isSave = (file) => file.endsWith('.json');
export const isSnapshot = (file) => /save1$/.test(file);
export const ownerOf = (file) => file.replace(/\.json\..*/, '.json');

export function stateIn(text) {
  const { run, gold } = JSON.parse(text.split('\n').at(-1) || '{}').data ?? {};
  return run && { run, gold };
}

/** A `plain` one heeds none of the optional hints, as a game's own store may not. */
export function createDisk(isPlain, from) {
  const shelves = Object.fromEntries(
    ['saves', 'previous', 'deleted'].map((shelf) => [shelf, new Map(from?.shelves[shelf])]),
  );
  const counter = from?.counter ?? { writes: 0 };

  function entryOf(text, dates) {
    const bytes = new TextEncoder().encode(text);
    const [revision, head] = [String(++counter.writes), bytes.slice(0, 1024)];
    return {
      text,
      state: stateIn(text),
      revision,
      head,
      size: bytes.length,
      modified: Date.now(),
      ...dates,
    };
  }

  function get(shelf, file) {
    const entry = shelves[shelf].get(file);
    if (!entry) throw new MenuError('not-found');
    return entry;
  }

  function put(file, entry) {
    shelves.saves.set(file, entry);
    return { file, revision: entry.revision };
  }

  return {
    isPlain,
    shelves,
    counter,
    get,
    list: (shelf, prefix = '') =>
      [...shelves[shelf]]
        .filter(([file]) => isPlain || file.startsWith(prefix))
        .map(([file, { modified, saved, size, head }]) => ({ file, modified, saved, size, head })),
    read: (shelf, file) => ({
      data: new Blob([get(shelf, file).text]),
      revision: get(shelf, file).revision,
    }),
    create: (file, text, { modified } = {}) =>
      put(
        freeFileName(file, shelves.saves.keys()),
        entryOf(text, !isPlain && modified && { modified }),
      ),
    replace({ file, revision }, text, { isNoProgress, previous } = {}) {
      const before = get('saves', file);
      if (before.revision !== revision) throw new MenuError('conflict');
      shelves.previous.set(file, !isPlain && previous ? entryOf(previous) : before);
      const saved = before.saved ?? before.modified;
      return put(file, entryOf(text, !isPlain && isNoProgress && { saved }));
    },
    move(file, source, target) {
      const moved = freeFileName(file, shelves[target].keys());
      shelves[target].set(moved, get(source, file));
      shelves[source].delete(file);
      return moved;
    },
    erase: (shelf, file) => void shelves[shelf].delete(file),
  };
}
