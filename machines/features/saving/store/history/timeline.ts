import type { Shelf, StoredFile } from '../../../../core/ports.ts';
import { hasExtension } from '../file-names.ts';
import { MARK, savedAt } from '../order.ts';
import type { Repository } from '../repository.ts';
import { type Family, familiesIn, parseName } from './family.ts';

/** Gives snapshots their times. It remembers the latest of all writes, so that it seldom has to list them all. */
export function createTimeline(repository: Repository) {
  const { extension } = repository.source;
  let latest = 0;
  /** Counts the news of other windows' writes. It is `heard` up to the last whole listing. */
  const changes = { count: 0, heard: -1, isWatched: false };

  function note(time: number) {
    latest = Math.max(latest, time);
    return latest;
  }

  /** A mark's own date says nothing, and nor does that of any file but a save. */
  function timeOf(stored: StoredFile) {
    const { file } = stored;
    if (hasExtension(file, extension)) return savedAt(stored);
    return parseName(file)?.time ?? Number(MARK.exec(file)?.[3] ?? 0);
  }

  /** One save's files are enough, as long as the store tells of every change from elsewhere. */
  async function list(shelf: Shelf, file?: string) {
    const { count, heard, isWatched } = changes;
    const prefix = isWatched && heard === count ? file : undefined;
    const files = await repository.store.list(shelf, prefix);
    if (shelf === 'saves' && !prefix) changes.heard = count;
    for (const stored of files) note(timeOf(stored));
    return files;
  }

  function familyIn(files: readonly StoredFile[], file: string): Family {
    const own = files.filter((stored) => stored.file.startsWith(file));
    for (const stored of own) note(timeOf(stored));
    return familiesIn(own, extension).get(file) ?? { file, snapshots: [] };
  }

  return {
    list,
    note,
    timeOf,
    look: async (file: string, shelf: Shelf = 'saves') =>
      familyIn(await repository.store.list(shelf, file), file),
    /** The same before a write, whose time must come after those of other windows. */
    catchUp: async (file: string) => familyIn(await list('saves', file), file),
    /** A time that is later than every write that is known, and no earlier than `now`. */
    next: (now = Date.now()) => Math.max(now, Math.floor(latest) + 1),
    watch() {
      const stop = repository.store.watch?.(() => changes.count++);
      Object.assign(changes, { heard: -1, isWatched: stop !== undefined });
      return () => {
        changes.isWatched = false;
        stop?.();
      };
    },
  };
}

export type Timeline = ReturnType<typeof createTimeline>;
