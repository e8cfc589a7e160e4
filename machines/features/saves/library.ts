import type { FileVersion, Platform } from '../../core/ports.ts';
import type { AnyFormat, FormatSource } from './save-format.ts';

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
  /** The name that the player has given it since. */
  newName?: string;
  /** Its name on the deleted shelf. Another save may have taken `file` by now. */
  deletedAs?: string;
  /** What the writes that were given up on had to store. */
  abandoned?: readonly Blob[];
}

/** One menu's access to the saves: it takes work on a file in turn, and knows which are open. */
export function createLibrary<Save>(platform: Pick<Platform, 'saves'>, source: FormatSource<Save>) {
  const turns = new Map<string, Promise<unknown>>();
  /** The save that was read last, and the one that is being played. */
  const held: { next?: OpenSave<Save>; playing?: OpenSave<Save> } = {};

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
    inTurn,
    get store() {
      return platform.saves;
    },
    /** Lets later work on a file go ahead of one that has not answered. */
    stopWaiting: (file: string) => void turns.delete(file),
    allOpen: () => [held.playing, held.next].filter((open) => open !== undefined),
    /** A read only waits its turn: one that hangs must not hold up the next. */
    async open(file: string, signal?: AbortSignal) {
      if (turns.has(file)) await turns.get(file);
      const { data, revision } = await platform.saves.read('saves', file);
      signal?.throwIfAborted();
      const open: OpenSave<Save> = { file, revision, size: data.size };
      held.next = open;
      return { open, data };
    },
  };
}

export type Library<Save = unknown> = ReturnType<typeof createLibrary<Save>>;
