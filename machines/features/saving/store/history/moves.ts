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
   * The names of new saves, whose snapshots may still belong to the save that had the name before.
   * Each maps to the latest time that was known before the new save was created.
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

  /** A store cannot rename, so a snapshot that changes its name is copied first and then erased. */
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
   * A state that is stored at `time` knows nothing of the autosaves after `seen`. Marks the last of
   * them as a dead end, so that it outlasts the thinning. Returns the family as it is then.
   */
  async function markDeadEnd(family: Family, seen = Infinity, time = Infinity) {
    const last = newestAutosaveIn(family.snapshots.filter((each) => each.time < time));
    if (!last || last.time <= seen || last.isDeadEnd) return family;
    await afterwards(() => withRoom(shelves, () => move([last], { isDeadEnd: true }, 'saves')));
    return look(family.file);
  }

  /**
   * Before the first write after loading an older autosave, keeps the progress that the player has
   * left as a dead end.
   */
  async function keepAbandonedProgress(open: OpenSave) {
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

  /**
   * Puts a state among the deleted saves, under its save's name, where the player can still get at
   * it.
   */
  async function addToDeleted(file: string, data: Blob) {
    const copied = await shelves.store.create(file, data);
    return shelves.store.move(copied.file, 'saves', 'deleted');
  }

  /** Another save has taken the name that these snapshots go by, and must not inherit them. */
  async function shelveOrphans(snapshots: readonly Entry[]) {
    const [newest] = snapshots;
    const shelved = newest && (await addToDeleted(newest.file, await read(newest.stored.file)));
    await eraseAll(snapshots);
    return shelved;
  }

  /**
   * Sets aside the snapshots that an earlier save of this name has left. Call it before a save gets
   * a snapshot, which would otherwise be taken for an orphan.
   */
  async function clearName(file: string, listed?: Family) {
    const known = newSaves.get(file);
    if (known === undefined) return;
    const { save, snapshots } = listed ?? (await look(file));
    // Another window may have played the new save already.
    const belongsToNewSave = ({ base, time }: Entry) =>
      save && base === baseOf(save) && time > Math.max(known, savedAt(save));
    await shelveOrphans(snapshots.filter((entry) => !belongsToNewSave(entry)));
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
    keepAbandonedProgress,
    /**
     * Call it before a save is created. Call the function that it returns once the store has named
     * the file.
     */
    expectNew() {
      const known = getLatest();
      return (file: string) => newSaves.set(file, known);
    },
    /**
     * Called once the `written` saves have taken the times up to `latest`. One listing serves all
     * the new saves.
     */
    async settled(files: readonly StoredFile[], written: Unsettled, latest: number) {
      note(latest);
      if (newSaves.size === 0) return;
      const families = familiesIn(files, source.extension);
      for (const file of written.keys()) await clearName(file, families.get(file));
    },
  };
}

export type Moves = ReturnType<typeof createMoves>;
