// What becomes of a save's snapshots when something is done to the save. Each change has one
// commit. The steps that protect progress come before the commit, and the steps after it can fail
// without losing any.
import type { FileVersion } from '../../../../core/ports.ts';
import { formatOf, haveSameBytes, nameIn } from '../../format/index.ts';
import { freeFileName } from '../file-names.ts';
import type { OpenSave } from '../open-save.ts';
import { MARK, markFor, savedAt } from '../order.ts';
import type { SaveTarget } from '../store.types.ts';
import { aheadIn, baseOf, baseOfData, type Family, newestAheadIn } from './family.ts';
import type { Moves } from './moves.ts';
import { withRoom } from './room.ts';
import type { Shelves, Timeline } from './timeline.ts';

/** Writes the save. `previous`, if given, is left as the previous version. */
type Write = (previous?: Blob) => Promise<FileVersion>;
/** Moves or erases the save, and gives the name that it ends up with. */
type Shelve = () => Promise<string>;

export function createFollowing(
  shelves: Shelves,
  { list, look, next, getLatest }: Timeline,
  moves: Moves,
) {
  const { source, onError } = shelves;
  const { read, afterwards, eraseAll, copy, move, addToDeleted } = moves;
  const { shelveOrphans, clearName, markDeadEnd, keepAbandonedProgress } = moves;

  /**
   * Relabels the snapshots as behind their save. In a listing, its new version can look the same as
   * the version that they build on.
   */
  const labelAsBehind = (file: string, seen?: number) =>
    afterwards(async () => {
      const family = await markDeadEnd(await look(file), seen);
      await move(aheadIn(family), { base: undefined }, 'saves');
    });

  /** The name in `data`, if the name is all that differs from `current`. */
  async function nameIfOnlyRenamed(data: Blob, current: Blob) {
    const format = await formatOf(source);
    const name = await nameIn(format, data);
    if (name === (await nameIn(format, current))) return undefined;
    const expected = await format.rename(current, name);
    return (await haveSameBytes(expected, await format.rename(data, name))) ? name : undefined;
  }

  /**
   * Gives a save that is dated in the future a mark. The write is about to replace that date, and
   * the mark keeps the save's place in the order.
   */
  async function markFutureDate(file: string) {
    if (next() <= Date.now() + 1000) return;
    const files = await shelves.store.list('saves', file);
    const save = files.find((stored) => stored.file === file);
    const isMarked = files.some((stored) => MARK.exec(stored.file)?.[2] === file);
    if (save && savedAt(save) > Date.now() && !isMarked)
      await shelves.store.create(markFor(save, savedAt(save)), new Blob());
  }

  /** The playthrough that is overwritten leaves its newest progress as the previous version, and no history. */
  async function overwrite(file: string, commit: Write) {
    const family = await look(file);
    const [newest] = aheadIn(family);
    const previous = newest && (await read(newest.stored.file));
    const version = await withRoom(shelves, () => commit(previous));
    await afterwards(async () => {
      // A game's own store may not heed `previous`.
      if (previous && !(await haveSameBytes(previous, await read(file, 'previous'))))
        await addToDeleted(file, previous);
      await eraseAll(family.snapshots);
    });
    return version;
  }

  return {
    async save(
      open: OpenSave,
      data: Blob,
      commit: Write,
      { resolve, as }: SaveTarget,
      signal?: AbortSignal,
    ) {
      const { last } = open;
      const begun = next();
      const base = await baseOfData(data);
      await keepAbandonedProgress(open).catch(onError);
      await markFutureDate(open.file).catch(onError);
      const overwritesOtherSave = resolve === 'overwrite' && as && as.file !== open.file;
      const version = await (overwritesOtherSave
        ? overwrite(as.file, commit)
        : withRoom(shelves, commit));
      if (!signal?.aborted || open.last === last) {
        open.last = { data, time: next(), seen: getLatest(), base };
        open.isRestored = false;
        await labelAsBehind(version.file, last?.seen);
      } else {
        // The write was given up on, and has landed after later snapshots. Those snapshots stay
        // ahead of it.
        await afterwards(async () => {
          const later = (await look(version.file)).snapshots.filter(({ time }) => time >= begun);
          if (open.revision !== version.revision && open.unanswered?.includes(data))
            await move(later, { base, isOnNewGame: false }, 'saves');
        });
      }
      return version;
    },
    /**
     * A new name is no progress, so the newest snapshot of each kind stays ahead, under the new
     * name.
     */
    async rewrite(file: string, data: Blob, current: Blob, commit: Write) {
      const name = await nameIfOnlyRenamed(data, current).catch(() => undefined);
      if (name === undefined) {
        const version = await commit();
        await labelAsBehind(file);
        return version;
      }
      const [newest, format] = [newestAheadIn(await look(file)), await formatOf(source)];
      const base = await baseOfData(data);
      // Each snapshot exists for both versions of the save, until it is known which version stays.
      let spare: string[] = [];
      try {
        for (const entry of newest) {
          const state = await read(entry.stored.file);
          const renamed = await format.rename(state, name).catch(() => state);
          spare.push(await copy(entry, { base }, renamed));
        }
        const version = await commit();
        spare = newest.map(({ stored }) => stored.file);
        return version;
      } finally {
        for (const each of spare) await afterwards(() => shelves.store.erase('saves', each));
      }
    },
    async delete(file: string, commit: Shelve) {
      await clearName(file);
      const { save, snapshots } = await look(file);
      if (!save) return (await shelveOrphans(snapshots)) ?? commit();
      const moved = await commit();
      // Should this fail, the player is told, and the newest progress is still where it was.
      await move(snapshots.toReversed(), { file: moved }, 'saves', 'deleted');
      return moved;
    },
    async undelete(file: string, commit: Shelve) {
      const deleted = await look(file, 'deleted');
      if (!deleted.save) return commit();
      const names = (await list('saves')).map((stored) => stored.file);
      const [home, base] = [freeFileName(file, names), baseOf(deleted.save)];
      const ahead = ({ snapshots }: Family) => snapshots.filter((each) => each.base === base);
      const others = ({ snapshots }: Family) => snapshots.filter((each) => each.base !== base);
      // Snapshots that build on this very save stay: they are from a window that has played on
      // meanwhile.
      await shelveOrphans(others(await look(home)));
      await move(ahead(deleted), { file: home }, 'deleted', 'saves');
      const moved = await commit();
      await afterwards(async () => {
        if (moved !== home) await move(ahead(await look(home)), { file: moved }, 'saves');
        await move(others(deleted), { file: moved }, 'deleted', 'saves');
      });
      return moved;
    },
    async erase(file: string, commit: Shelve) {
      await eraseAll((await look(file, 'deleted')).snapshots, 'deleted');
      return commit();
    },
  };
}
