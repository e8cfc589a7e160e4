import { MenuError } from '../../core/errors/menu-error.ts';
import type { StoredFile } from '../../core/ports.ts';
import type { SceneReader } from '../playthrough/scene-reader.ts';
import { takeDown } from '../saves/encode.ts';
import type { Library } from '../saves/library.ts';
import { formatOf } from '../saves/save-format.ts';
import { savedAt } from '../saves/scan.ts';
import { haveSameBytes } from '../saves/write-open-save.ts';
import { type Entry, entriesIn, type Kind, snapshotName } from './names.ts';

export interface Policy {
  kind: Kind;
  /** Writes nothing where the newest progress of that save is the same. */
  skipsSame: boolean;
  /** Chooses what to drop of one save's snapshots of this kind, which come newest first. */
  surplusOf(history: readonly Entry[]): readonly Entry[];
}

export interface Draft {
  /** The save that it belongs to. */
  file: string;
  data: Blob;
  /** For one that was taken some time ago. */
  modified?: number;
}

/** Stores states beside their saves, and keeps each history to its policy. */
export function createSnapshotWriter(
  library: Library,
  reader: SceneReader,
  { kind, skipsSame, surplusOf }: Policy,
  onError: (error: unknown) => void,
) {
  function newestOf(file: string, files: readonly StoredFile[]) {
    const save = files
      .filter((stored) => stored.file === file)
      .map((stored) => ({ from: file, modified: savedAt(stored) }));
    const snapshots = entriesIn(files).filter((entry) => entry.file === file);
    return [...save, ...snapshots].sort((a, b) => b.modified - a.modified)[0];
  }

  async function holds(file: string, data: Blob) {
    const { isSameProgress = haveSameBytes } = await formatOf(library.source);
    return isSameProgress((await library.store.read('saves', file)).data, data);
  }

  async function prune(file: string) {
    const history = entriesIn(await library.store.list('saves')).filter(
      (entry) => entry.file === file && entry.kind === kind,
    );
    for (const { from } of surplusOf(history)) await library.store.erase('saves', from);
  }

  /** Resolves false where there was nothing new to write. */
  async function store({ file, data, modified }: Draft, check: (data: Blob) => Promise<Blob>) {
    const newest = newestOf(file, await library.store.list('saves'));
    if (skipsSame && newest && (await holds(newest.from, data).catch(() => false))) return false;
    // The player's clock may be behind the store's.
    modified ??= Math.max(Date.now(), (newest?.modified ?? 0) + 1);
    const [name, checked] = [snapshotName({ file, kind, modified }), await check(data)];
    await library.withRoom(() => library.store.create(name, checked));
    await prune(file).catch(onError);
    return true;
  }

  /** Takes down the running scene's state now, and gives a way to store it, once. */
  function take() {
    const { playing: open } = library.held;
    const format = open?.format;
    if (!open || !format) return undefined;
    const taking = reader.take((state) => takeDown(format, state, onError));
    const write = async () => {
      const data = await taking.then((finish) => finish()).catch(reader.blameGame);
      if (open.deletedAs !== undefined) throw new MenuError('not-found');
      return store({ file: open.file, data }, (file) =>
        format.validate(file).catch(reader.blameGame),
      );
    };
    let written: Promise<boolean> | undefined;
    return {
      write: () => (written ??= library.inTurn(open.file, write)),
      /** Lets other work on the save go ahead of a write that has not answered. */
      abandon: () => library.stopWaiting(open.file),
    };
  }

  return {
    take,
    /** Unchecked, as a game that cannot read it today may be able to tomorrow. */
    add: (draft: Draft) => library.inTurn(draft.file, () => store(draft, async (data) => data)),
  };
}

export type SnapshotWriter = ReturnType<typeof createSnapshotWriter>;
export type Taken = ReturnType<SnapshotWriter['take']>;
