import type { SaveStore, Shelf, StoredFile } from '../../../../core/ports.ts';
import type { FormatSource } from '../../format/index.ts';
import { timeOf } from '../order.ts';
import { type Family, familiesIn } from './family.ts';

/** What the history needs of its repository. */
export interface Shelves {
  readonly store: SaveStore;
  source: FormatSource;
  /** Gives the saves that have been written their times. */
  settle(): Promise<void>;
  onError(error: unknown): void;
}

/**
 * Gives snapshots their times. It remembers the time of the latest write, so that it seldom has to
 * list every file.
 */
export function createTimeline(shelves: Shelves) {
  const { extension } = shelves.source;
  let latest = 0;
  let isWatched = false;
  /**
   * How many changes from other windows the store has reported: by now, and by the last full
   * listing.
   */
  let changes = 0;
  let listedChanges = -1;

  function note(time: number) {
    latest = Math.max(latest, time);
  }

  /** One save's files are enough, as long as the store tells of every change from elsewhere. */
  async function list(shelf: Shelf, file?: string) {
    const before = changes;
    const prefix = isWatched && listedChanges === changes ? file : undefined;
    const files = await shelves.store.list(shelf, prefix);
    if (shelf === 'saves' && !prefix) listedChanges = before;
    for (const stored of files) note(timeOf(stored, extension));
    return files;
  }

  function familyIn(files: readonly StoredFile[], file: string): Family {
    const own = files.filter((stored) => stored.file.startsWith(file));
    for (const stored of own) note(timeOf(stored, extension));
    return familiesIn(own, extension).get(file) ?? { file, snapshots: [] };
  }

  return {
    list,
    note,
    getLatest: () => latest,
    look: async (file: string, shelf: Shelf = 'saves') =>
      familyIn(await shelves.store.list(shelf, file), file),
    /**
     * Like `look`, for use before a write, whose time must come after the writes of other windows.
     */
    catchUp: async (file: string) => familyIn(await list('saves', file), file),
    /** A time that is later than every write that is known, and no earlier than `now`. */
    next: (now = Date.now()) => Math.max(now, Math.floor(latest) + 1),
    watch() {
      const stop = shelves.store.watch?.(() => changes++);
      isWatched = stop !== undefined;
      listedChanges = -1;
      return () => {
        isWatched = false;
        stop?.();
      };
    },
  };
}

export type Timeline = ReturnType<typeof createTimeline>;
