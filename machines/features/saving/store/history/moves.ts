import type { Shelf, StoredFile } from '../../../../core/ports.ts';
import { formatOf } from '../../format/index.ts';
import type { OpenSave } from '../open-save.ts';
import { savedAt, type Unsettled } from '../order.ts';
import {
  aheadIn,
  baseOf,
  type Entry,
  type Family,
  familiesIn,
  type Label,
  nameFor,
  newestAutosaveIn,
} from './family.ts';
import { withRoom } from './room.ts';
import type { Shelves, Timeline } from './timeline.ts';

/** Relabels, moves and puts away snapshots, in steps of which none can lose one. */
export function createMoves(shelves: Shelves, { look, note, getLatest }: Timeline) {
  const { source, onError } = shelves;
  /**
   * Snapshots under these names may still be those of the save that had the name before. Each has
   * the latest time that was known before the new one was created.
   */
  const newSaves = new Map<string, number>();
  const read = async (file: string, shelf: Shelf = 'saves') =>
    (await shelves.store.read(shelf, file)).data;
  const afterwards = (work: () => Promise<unknown>) => work().catch(onError);

  async function eraseAll(snapshots: readonly Entry[], shelf: Shelf = 'saves') {
    for (const { stored } of snapshots) await shelves.store.erase(shelf, stored.file);
  }

  async function copy(entry: Entry, change: Partial<Label>, data: Blob) {
    const how = { modified: entry.stored.modified, hasOwnName: true };
    return (await shelves.store.create(nameFor({ ...entry, ...change }), data, how)).file;
  }

  /** A store cannot rename, so under another name it is a copy, which comes before the erasing. */
  async function move(entries: readonly Entry[], change: Partial<Label>, from: Shelf, to = from) {
    const { store } = shelves;
    for (const entry of entries) {
      const { file } = entry.stored;
      if (from !== to && change.file === entry.file) await store.move(file, from, to);
      else {
        const copied = await copy(entry, change, await read(file, from));
        if (to !== 'saves') await store.move(copied, 'saves', to);
        await store.erase(from, file);
      }
    }
  }

  /**
   * For a state that is stored at `time`, and knows nothing of the snapshots after `seen`. The last
   * of those must outlast the thinning. Gives the family as it is then.
   */
  async function markDeadEnd(family: Family, seen = Infinity, time = Infinity) {
    const last = newestAutosaveIn(family.snapshots.filter((each) => each.time < time));
    if (!last || last.time <= seen || last.isDeadEnd) return family;
    await afterwards(() => withRoom(shelves, () => move([last], { isDeadEnd: true }, 'saves')));
    return look(family.file);
  }

  /** Before the first write from an older autosave, the progress that was left becomes a dead end. */
  async function keepWhatIsLeft(open: OpenSave) {
    if (!open.hasGoneBack) return;
    open.hasGoneBack = false;
    const family = await look(open.file);
    const [newest] = aheadIn(family);
    if (newest?.kind === 'autosave') return markDeadEnd(family, 0);
    // A save or a quicksave will be replaced in time, so it gets a copy, unless it is damaged.
    const stored = newest?.stored ?? family.save;
    const format = await formatOf(source);
    const data = stored && (await format.validate(await read(stored.file)).catch(() => undefined));
    if (!data) return;
    const time = Math.max(savedAt(stored), (family.snapshots[0]?.time ?? 0) + 1);
    const entry: Entry = { file: open.file, kind: 'autosave', time, stored };
    return withRoom(shelves, () => copy(entry, { isDeadEnd: true }, data));
  }

  /** Keeps a state where the player can still get at it, under the name of the save that it was of. */
  async function addToDeleted(file: string, data: Blob) {
    const copied = await shelves.store.create(file, data);
    return shelves.store.move(copied.file, 'saves', 'deleted');
  }

  /** Another save has taken the name that these go by, and must not inherit them. */
  async function shelveOrphans(snapshots: readonly Entry[]) {
    const [newest] = snapshots;
    const shelved = newest && (await addToDeleted(newest.file, await read(newest.stored.file)));
    await eraseAll(snapshots);
    return shelved;
  }

  /** Call it before a save gets a snapshot, which would be taken for an orphan until then. */
  async function clearName(file: string, listed?: Family) {
    const known = newSaves.get(file);
    if (known === undefined) return;
    const { save, snapshots } = listed ?? (await look(file));
    // Another window may have played the new save already.
    const isItsOwn = ({ base, time }: Entry) =>
      save && base === baseOf(save) && time > Math.max(known, savedAt(save));
    await shelveOrphans(snapshots.filter((entry) => !isItsOwn(entry)));
    newSaves.delete(file);
  }

  return {
    read,
    afterwards,
    eraseAll,
    copy,
    move,
    addToDeleted,
    shelveOrphans,
    clearName,
    markDeadEnd,
    keepWhatIsLeft,
    /** Call it before a save is created, and what it gives once the store has named the file. */
    expectNew() {
      const known = getLatest();
      return (file: string) => newSaves.set(file, known);
    },
    /** These saves have taken the times up to `latest`. One listing serves all that are new. */
    async settled(files: readonly StoredFile[], written: Unsettled, latest: number) {
      note(latest);
      if (newSaves.size === 0) return;
      const families = familiesIn(files, source.extension);
      for (const file of written.keys()) await clearName(file, families.get(file));
    },
  };
}

export type Moves = ReturnType<typeof createMoves>;
