import type { FileVersion, Platform, StoredFile } from '../../../core/ports.ts';
import type { AnyFormat, FormatSource } from '../format/save-format.ts';
import type { ListJob, SaveSlot, Snapshot } from './saves.types.ts';

/**
 * One playthrough's hold on its file. It follows what the menu itself does to that file, so only a
 * change from elsewhere is a conflict.
 */
export interface OpenSave<Save = unknown> extends FileVersion {
  size?: number;
  /** Known once the file has been read. */
  format?: AnyFormat<Save>;
  /** The name that the scene was handed, and will go on giving. */
  loadedName?: string;
  /** The playing time that it was handed, in seconds. */
  loadedPlaytime?: number;
  /** The name that the player has given it since. */
  newName?: string;
  /** Its name on the deleted shelf. Another save may have taken `file` by now. Empty where it is gone for good. */
  deletedAs?: string;
  /** What the writes that were given up on had to store. */
  abandoned?: readonly Blob[];
  /** Counts the states that have been taken from its scenes, so that their order outlasts slow writes. */
  takes: number;
  /** Only with snapshots: the state that it last loaded or stored, which take that was, and when. */
  last?: { data: Blob; take: number; at: number };
  /** It was loaded from an older snapshot, which is not yet the newest progress. */
  isRestored?: boolean;
}

/** How the feature that stores snapshots beside the saves takes part in the work on them. */
export interface SnapshotKeeper {
  /** Picks them out of a listing of the `saves` shelf. */
  describe(files: readonly StoredFile[], slots: readonly SaveSlot[]): Promise<Snapshot[]>;
  /** Reads a save, or its snapshot `from`. The rest is the hold on that save. */
  read(
    file: string,
    from?: string,
  ): Promise<Omit<OpenSave, 'file' | 'format' | 'takes'> & { data: Blob }>;
  /** Lets a job of the list do its `work`, and has that save's snapshots follow. */
  follow<Output extends { file: string }>(
    job: ListJob & { file: string },
    work: () => Promise<Output>,
  ): Promise<Output>;
  /** Lets the player's own save be written. `overwrites` is another playthrough's file, which it is to take. */
  store(
    save: { open: OpenSave; data: Blob; take: number; overwrites?: string },
    write: () => Promise<FileVersion>,
  ): Promise<FileVersion>;
  /** Tries a write again and again while the storage is full, each time with one old autosave less. */
  withRoom<Result>(write: () => Promise<Result>): Promise<Result>;
  /** A new save has taken this name, and must not inherit another's snapshots. */
  disinherit(file: string): Promise<unknown>;
}

/** One menu's access to the saves: it takes work on a file in turn, and knows which are open. */
export function createLibrary<Save>(platform: Pick<Platform, 'saves'>, source: FormatSource<Save>) {
  const turns = new Map<string, Promise<unknown>>();
  /** The save that was read last, and the one that is being played. */
  const held: { next?: OpenSave<Save>; playing?: OpenSave<Save> } = {};
  const helpers: { snapshots?: SnapshotKeeper } = {};

  function inTurn<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
    const done = turns.get(file)?.then(work) ?? work();
    const free = () => turns.get(file) === turn && turns.delete(file);
    const turn: Promise<unknown> = done.then(free, free);
    turns.set(file, turn);
    return done;
  }

  return {
    source,
    held,
    helpers,
    inTurn,
    get store() {
      return platform.saves;
    },
    /** Lets later work on a file go ahead of one that has not answered. */
    stopWaiting: (file: string) => void turns.delete(file),
    allOpen: () => [held.playing, held.next].filter((open) => open !== undefined),
    /** A read only waits its turn: one that hangs must not hold up the next. */
    async open({ file, from }: { file: string; from?: string }, signal?: AbortSignal) {
      if (turns.has(file)) await turns.get(file);
      const { data, ...hold } = await (helpers.snapshots?.read(file, from) ??
        platform.saves.read('saves', file));
      signal?.throwIfAborted();
      const open: OpenSave<Save> = { size: data.size, ...hold, file, takes: 0 };
      held.next = open;
      return { open, data };
    },
  };
}

export type Library<Save = unknown> = ReturnType<typeof createLibrary<Save>>;
