import { MenuError } from '../../../../core/errors/menu-error.ts';
import { nameIn } from '../../format/encode.ts';
import { formatOf, inFull } from '../../format/save-format.ts';
import type { Listing, Snapshot } from '../../saves/saves.types.ts';
import { MARK, savedAt } from '../order.ts';
import type { History, Repository } from '../repository.ts';
import { NO_SUMMARY, newestFirst, summariseDeleted, summariseStored } from '../scan.ts';
import { aheadIn, baseOfData, type Entry, type Family, familiesIn } from './family.ts';
import type { Timeline } from './timeline.ts';

type Row = Listing['slots' | 'unreadable'][number];

/**
 * A save comes after its earlier versions, even where its write was cut off before it had a mark, and
 * before what builds on it, even where its folder has been copied.
 */
function placeAmong(family: Family, row: Row, markedAt = 0) {
  const [ahead, known] = [aheadIn(family), row.order ?? savedAt(row)];
  const behind = family.snapshots.find((entry) => !ahead.includes(entry));
  const earliest = Math.max(known, markedAt, (behind?.time ?? 0) + 0.5);
  const order = Math.min(earliest, (ahead.at(-1)?.time ?? Infinity) - 0.5);
  return order !== known && { order };
}

/** Lists and reads snapshots. */
export function createReading(
  repository: Repository,
  timeline: Timeline,
): Pick<History, 'complete' | 'relist' | 'read'> {
  const { source } = repository;

  /** A damaged one stays in the list, and says what is wrong when it is loaded. */
  async function summaryOf({ stored }: Entry) {
    try {
      return await summariseStored(repository.store, await formatOf(source), stored);
    } catch {
      return NO_SUMMARY;
    }
  }

  /** `save` is the family's row in the listing. */
  async function describe(family: Family, save?: Row) {
    const ahead = aheadIn(family);
    const snapshots: Snapshot[] = [];
    const saveOrder = save?.order ?? (save && savedAt(save)) ?? Infinity;
    for (const entry of family.snapshots) {
      const { kind, file, time, stored, isOnNewGame } = entry;
      const summary = inFull(await summaryOf(entry));
      const isAhead = ahead.find((each) => each.kind === kind) === entry;
      // Those behind the save keep their order among themselves, just before it.
      const latest = ahead.includes(entry) ? time : saveOrder - (snapshots.length + 1) / 256;
      snapshots.push({
        ...summary,
        name: (isAhead && summary.name) || (save && 'name' in save ? save.name : summary.name),
        kind,
        file,
        from: stored.file,
        modified: Math.min(time, stored.modified),
        order: Math.min(time, latest),
        isAhead,
        hasPrevious: false,
        ...(isAhead && isOnNewGame && { isOnNewGame }),
      });
    }
    return snapshots;
  }

  async function readSnapshot(file: string, from: string) {
    const [{ store }, family] = [repository, await timeline.look(file)];
    if (!family.snapshots.some(({ stored }) => stored.file === from))
      throw new MenuError('not-found');
    const { data } = await store.read('saves', from);
    // The save may be damaged or gone, which is just when a snapshot is needed.
    const save = family.save && (await store.read('saves', file).catch(() => undefined));
    // Only the newest of those that are ahead follow a rename.
    const isRestored = from !== aheadIn(family)[0]?.stored.file;
    const newName =
      save && isRestored
        ? await nameIn(await formatOf(source), save.data).catch(() => undefined)
        : undefined;
    return { data, newName, isRestored, revision: save?.revision ?? '', size: save?.data.size };
  }

  return {
    async complete(listing, files, deleted) {
      const rows = new Map([...listing.slots, ...listing.unreadable].map((row) => [row.file, row]));
      const marks = new Map(
        files.map(({ file }) => MARK.exec(file)).map((mark) => [mark?.[2], Number(mark?.[3])]),
      );
      const snapshots: Snapshot[] = [];
      for (const family of familiesIn(files, source.extension).values()) {
        const row = rows.get(family.file);
        const floor = marks.get(family.file);
        if (row && (floor || family.snapshots[0]))
          Object.assign(row, placeAmong(family, row, floor));
        if (family.snapshots.length === 0) continue;
        snapshots.push(...(await describe(family, row)));
      }
      const slots = listing.slots.toSorted(newestFirst);
      const gone = familiesIn(deleted, source.extension);
      for (const row of listing.deletedSaves) {
        const [newest] = aheadIn(gone.get(row.file) ?? { file: row.file, snapshots: [] });
        const summary = newest && summariseDeleted(await formatOf(source), newest.stored);
        if (summary)
          Object.assign(row, summary, {
            modified: Math.min(newest.time, newest.stored.modified),
            order: newest.time,
          });
      }
      const deletedSaves = listing.deletedSaves.toSorted(newestFirst);
      return { ...listing, slots, deletedSaves, snapshots: snapshots.sort(newestFirst) };
    },
    async relist(file, { slots, snapshots = [] }) {
      const save = slots.find((each) => each.file === file);
      const own = await describe(await timeline.look(file), save);
      const others = snapshots.filter((each) => each.file !== file);
      return { snapshots: [...own, ...others].sort(newestFirst) };
    },
    async read({ file, from }) {
      const read = await (from ? readSnapshot(file, from) : repository.store.read('saves', file));
      const { data } = read;
      return { ...read, last: { data, time: timeline.next(), base: await baseOfData(data) } };
    },
  };
}
