import { MenuError } from '../../../../core/errors/menu-error.ts';
import type { StoredFile } from '../../../../core/ports.ts';
import { formatOf, inFull, nameIn } from '../../format/index.ts';
import { orderOf } from '../order.ts';
import type { Address, Listing, SaveSlot, Snapshot } from '../store.types.ts';
import { NO_SUMMARY, newestFirst, summariseDeleted, summariseStored } from '../summaries.ts';
import {
  aheadIn,
  baseOfData,
  type Entry,
  type Family,
  familiesIn,
  newestAheadIn,
  parseName,
} from './family.ts';
import type { Shelves, Timeline } from './timeline.ts';

type Row = Pick<SaveSlot, 'file' | 'modified' | 'saved' | 'order'> & { name?: string };
type Rows = Record<'slots' | 'unreadable' | 'deletedSaves', readonly Row[]>;

const dateOf = ({ time, stored }: Entry) => Math.min(time, stored.modified);

/**
 * Orders a save after the snapshots behind it and before the snapshots that build on it, whatever
 * its date.
 */
function placeAmong(family: Family, row: Row) {
  const ahead = aheadIn(family);
  const behind = family.snapshots.find((entry) => !ahead.includes(entry));
  const earliest = Math.max(orderOf(row), (behind?.time ?? 0) + 0.5);
  const order = Math.min(earliest, (ahead.at(-1)?.time ?? Infinity) - 0.5);
  if (order !== orderOf(row)) row.order = order;
}

/** Lists and reads snapshots. */
export function createReading(shelves: Shelves, timeline: Timeline) {
  const { source } = shelves;

  /** A damaged snapshot stays in the list, and shows its error when it is loaded. */
  const summaryOf = ({ stored }: Entry) =>
    formatOf(source)
      .then((format) => summariseStored(shelves.store, format, stored))
      .catch(() => NO_SUMMARY);

  /** `save` is the family's row in the listing. */
  async function snapshotsIn(family: Family, save?: Row) {
    const [ahead, newest] = [aheadIn(family), newestAheadIn(family)];
    const snapshots: Snapshot[] = [];
    for (const [index, entry] of family.snapshots.entries()) {
      const { kind, file, time, stored, isOnNewGame } = entry;
      const [summary, isAhead] = [inFull(await summaryOf(entry)), newest.includes(entry)];
      // Snapshots that are behind the save keep their order among themselves, just before the save.
      const latest = !save || ahead.includes(entry) ? time : orderOf(save) - (index + 1) / 256;
      snapshots.push({
        ...summary,
        name: (isAhead && summary.name) || (save?.name ?? summary.name),
        kind,
        file,
        from: stored.file,
        modified: dateOf(entry),
        order: Math.min(time, latest),
        isAhead,
        hasPrevious: false,
        ...(isAhead && isOnNewGame && { isOnNewGame }),
      });
    }
    return snapshots;
  }

  async function readSnapshot(file: string, from: string) {
    const family = await timeline.look(file);
    // The snapshot may have been marked as a dead end, and so renamed, since it was listed.
    const asked = parseName(from);
    const entry =
      family.snapshots.find(({ stored }) => stored.file === from) ??
      family.snapshots.find(({ time, isDeadEnd }) => isDeadEnd && time === asked?.time);
    if (!entry) throw new MenuError('not-found');
    const { data } = await shelves.store.read('saves', entry.stored.file);
    // The save may be damaged or gone, which is just when a snapshot is needed.
    const save = family.save && (await shelves.store.read('saves', file).catch(() => undefined));
    // A rename reaches only the newest snapshots that are ahead, so an older one takes the save's
    // name here.
    const isRestored = entry !== aheadIn(family)[0];
    const newName =
      save && isRestored
        ? await nameIn(await formatOf(source), save.data).catch(() => undefined)
        : undefined;
    const hasGoneBack = isRestored && entry.kind === 'autosave';
    const version = { revision: save?.revision ?? '', size: save?.data.size };
    return { data, newName, isRestored, hasGoneBack, ...version };
  }

  /** Makes the row of each deleted save show its newest progress. */
  async function describeDeleted(rows: readonly Row[], files: readonly StoredFile[]) {
    const families = familiesIn(files, source.extension);
    for (const row of rows) {
      const [newest] = aheadIn(families.get(row.file) ?? { file: row.file, snapshots: [] });
      const summary = newest && summariseDeleted(await formatOf(source), newest.stored);
      if (summary) Object.assign(row, summary, { modified: dateOf(newest), order: newest.time });
    }
  }

  return {
    /** Returns the snapshots among `files`, and orders each save's row among its own snapshots. */
    async describe(
      { slots, unreadable, deletedSaves }: Rows,
      files: StoredFile[],
      deleted: StoredFile[],
    ) {
      const rows = new Map([...slots, ...unreadable].map((row) => [row.file, row]));
      const snapshots: Snapshot[] = [];
      for (const family of familiesIn(files, source.extension).values()) {
        if (family.snapshots.length === 0) continue;
        const row = rows.get(family.file);
        if (row) placeAmong(family, row);
        snapshots.push(...(await snapshotsIn(family, row)));
      }
      await describeDeleted(deletedSaves, deleted);
      return snapshots.sort(newestFirst);
    },
    /** Lists one save's snapshots again, and keeps the other saves' as they were. */
    async relist(file: string, { slots, snapshots = [] }: Listing) {
      const save = slots.find((each) => each.file === file);
      const own = await snapshotsIn(await timeline.look(file), save);
      const others = snapshots.filter((each) => each.file !== file);
      return { snapshots: [...own, ...others].sort(newestFirst) };
    },
    async read({ file, from }: Address) {
      // Reading may find snapshots that the player has not been shown.
      const seen = timeline.getLatest();
      const read = await (from ? readSnapshot(file, from) : shelves.store.read('saves', file));
      const { data } = read;
      return { ...read, last: { data, time: timeline.next(), seen, base: await baseOfData(data) } };
    },
  };
}
