// What becomes of a save's snapshots when something is done to the save. Each change has one commit.
// What progress needs comes before it, and what comes after can fail without any being lost.
import type { Shelf } from '../../../../core/ports.ts';
import { nameIn } from '../../format/encode.ts';
import { formatOf } from '../../format/save-format.ts';
import { freeFileName, hasExtension } from '../file-names.ts';
import { MARK, markFor, savedAt } from '../order.ts';
import type { History, Repository } from '../repository.ts';
import { haveSameBytes } from '../write-save.ts';
import {
  aheadIn,
  baseOf,
  baseOfData,
  type Entry,
  type Family,
  familiesIn,
  type Label,
  nameFor,
} from './family.ts';
import { withRoom } from './room.ts';
import type { Timeline } from './timeline.ts';

type Following = Omit<History, 'list' | 'complete' | 'relist' | 'read'> & {
  shelveOrphans(family: Family): Promise<unknown>;
};

/** `newGames` is told of each new game's revision, as its snapshots are to say that it holds no play. */
export function createFollowing(
  repository: Repository,
  timeline: Timeline,
  newGames: Set<string>,
): Following {
  const { source, onError } = repository;
  const read = async (file: string, shelf: Shelf = 'saves') =>
    (await repository.store.read(shelf, file)).data;
  const afterwards = (work: () => Promise<unknown>) => work().catch(onError);

  async function eraseAll(snapshots: readonly Entry[], shelf: Shelf = 'saves') {
    for (const { stored } of snapshots) await repository.store.erase(shelf, stored.file);
  }

  async function copy(entry: Entry, change: Partial<Label>, data: Blob) {
    const how = { modified: entry.stored.modified, hasOwnName: true };
    return (await repository.store.create(nameFor({ ...entry, ...change }), data, how)).file;
  }

  /** A store cannot rename, so under another name it is a copy, which comes before the erasing. */
  async function move(entries: readonly Entry[], change: Partial<Label>, from: Shelf, to: Shelf) {
    const { store } = repository;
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

  /** A new version of a save can look the same in a listing as the one that they build on. */
  async function fallBehind(file: string) {
    await move(aheadIn(await timeline.look(file)), { base: undefined }, 'saves', 'saves');
  }

  /** Keeps a state where the player can still get at it, under the name of the save that it was of. */
  async function addToDeleted(file: string, data: Blob) {
    const copied = await repository.store.create(file, data);
    return repository.store.move(copied.file, 'saves', 'deleted');
  }

  /** Another save has taken this family's name, and must not inherit its snapshots. */
  async function shelveOrphans({ file, snapshots }: Family) {
    const shelved =
      snapshots[0] && (await addToDeleted(file, await read(snapshots[0].stored.file)));
    await eraseAll(snapshots);
    return shelved;
  }

  /** The name in `data`, where it differs from `current` in nothing else. */
  async function nameIfOnlyRenamed(data: Blob, current: Blob) {
    const format = await formatOf(source);
    const name = await nameIn(format, data);
    if (name === (await nameIn(format, current))) return undefined;
    const both = [await format.rename(current, name), await format.rename(data, name)] as const;
    return (await haveSameBytes(...both)) ? name : undefined;
  }

  /** A date that the clock has not reached is about to be replaced, and a mark outlasts that. */
  async function pin(file: string) {
    if (timeline.next() <= Date.now() + 1000) return;
    const files = await repository.store.list('saves', file);
    const save = files.find((stored) => stored.file === file);
    const isMarked = files.some((stored) => MARK.exec(stored.file)?.[2] === file);
    if (save && savedAt(save) > Date.now() && !isMarked)
      await afterwards(() => repository.store.create(markFor(save, savedAt(save)), new Blob()));
  }

  /** The playthrough that is overwritten leaves its newest progress as the previous version, and no history. */
  async function overwrite(file: string, commit: Parameters<History['save']>[1]) {
    const family = await timeline.look(file);
    const [newest] = aheadIn(family);
    const previous = newest && (await read(newest.stored.file));
    const version = await withRoom(repository, () => commit(previous));
    await afterwards(async () => {
      // A game's own store may not heed `previous`.
      if (previous && !(await haveSameBytes(previous, await read(file, 'previous'))))
        await addToDeleted(file, previous);
      await eraseAll(family.snapshots);
    });
    return version;
  }

  return {
    shelveOrphans,
    async settle({ files, deleted, due }, commit) {
      let latest = 0;
      for (const stored of [...files, ...deleted])
        if (!hasExtension(stored.file, source.extension))
          latest = Math.max(latest, timeline.timeOf(stored));
      for (const family of familiesIn(files, source.extension).values())
        if (due.get(family.file)?.isNew) await shelveOrphans(family);
      return timeline.note(await commit(latest));
    },
    async create(commit) {
      const version = await withRoom(repository, commit);
      newGames.add(`${version.revision} ${version.file}`);
      return version;
    },
    async save({ open, data, overwrites, signal }, commit) {
      const [{ last }, begun, base] = [open, timeline.next(), await baseOfData(data)];
      await pin(open.file);
      const version = await (overwrites
        ? overwrite(overwrites, commit)
        : withRoom(repository, commit));
      const { file } = version;
      if (signal?.aborted && open.last !== last) {
        // It was given up on, and has landed after later snapshots. Those stay ahead of it.
        await afterwards(async () => {
          const later = (await timeline.look(file)).snapshots.filter(({ time }) => time >= begun);
          if (open.revision !== version.revision && open.unanswered?.includes(data))
            await move(later, { base, isOnNewGame: false }, 'saves', 'saves');
        });
        return version;
      }
      Object.assign(open, { last: { data, base, time: timeline.next() }, isRestored: false });
      await afterwards(() => fallBehind(file));
      return version;
    },
    // A new name is no progress, so the newest of each kind stays ahead, under that name.
    async rewrite({ file, data, current }, commit) {
      const name = await nameIfOnlyRenamed(data, current).catch(() => undefined);
      if (name === undefined) {
        const version = await commit();
        await afterwards(() => fallBehind(file));
        return version;
      }
      const [family, format, base] = [
        await timeline.look(file),
        await formatOf(source),
        await baseOfData(data),
      ];
      const ahead = aheadIn(family);
      const newest = ahead.filter(
        (entry) => ahead.find(({ kind }) => kind === entry.kind) === entry,
      );
      const copies: string[] = [];
      try {
        for (const entry of newest) {
          const state = await read(entry.stored.file);
          copies.push(
            await copy(entry, { base }, await format.rename(state, name).catch(() => state)),
          );
        }
        const version = await commit();
        copies.length = 0;
        await afterwards(() => eraseAll(newest));
        return version;
      } finally {
        for (const unused of copies)
          await afterwards(() => repository.store.erase('saves', unused));
      }
    },
    async delete(file, commit) {
      const { save, snapshots } = await timeline.look(file);
      if (!save) return (await shelveOrphans({ file, snapshots })) ?? commit();
      const moved = await commit();
      await afterwards(() => move(snapshots, { file: moved }, 'saves', 'deleted'));
      return moved;
    },
    async undelete(file, commit) {
      const deleted = await timeline.look(file, 'deleted');
      if (!deleted.save) return commit();
      const names = (await timeline.list('saves')).map((stored) => stored.file);
      const [home, base] = [freeFileName(file, names), baseOf(deleted.save)];
      // Those that build on this very save are from a window that has played on meanwhile.
      const { snapshots: left } = await timeline.look(home);
      await shelveOrphans({ file: home, snapshots: left.filter((each) => each.base !== base) });
      const ahead = deleted.snapshots.filter((each) => each.base === base);
      await move(ahead, { file: home }, 'deleted', 'saves');
      const moved = await commit();
      await afterwards(async () => {
        if (moved !== home) {
          const own = (await timeline.look(home)).snapshots.filter((each) => each.base === base);
          await move(own, { file: moved }, 'saves', 'saves');
        }
        const behind = deleted.snapshots.filter((each) => each.base !== base);
        await move(behind, { file: moved }, 'deleted', 'saves');
      });
      return moved;
    },
    async erase(file, commit) {
      await eraseAll((await timeline.look(file, 'deleted')).snapshots, 'deleted');
      return commit();
    },
  };
}
