import { MenuError } from '../../../core/errors/menu-error.ts';
import { nameIn } from '../format/encode.ts';
import { formatOf, inFull } from '../format/save-format.ts';
import type { Library, SnapshotKeeper } from '../saves/library.ts';
import type { Snapshot } from '../saves/saves.types.ts';
import { summariseStored } from '../saves/scan.ts';
import { fallBehind, followers, makeWay, shelveOrphans } from './follow.ts';
import { type Entry, entriesIn } from './names.ts';
import { lookAt, withRoom } from './shelf.ts';

/**
 * Has the snapshots listed with the saves, and go wherever their save goes. What it does after a
 * write only goes to `onError` if it fails: nothing may make that write look as if it had not worked.
 */
export function createKeeper(library: Library, onError: (error: unknown) => void): SnapshotKeeper {
  let listed: readonly Entry[] = [];
  const now = () => listed.reduce((latest, { time }) => Math.max(latest, time), Date.now());

  /** A damaged one stays in the list, and says what is wrong when it is loaded. */
  async function summaryOf({ stored }: Entry) {
    try {
      return await summariseStored(library.store, await formatOf(library.source), stored);
    } catch {
      return { name: '', scene: '' };
    }
  }

  async function readSnapshot(file: string, from: string) {
    const { entries, newest } = await lookAt(library, file);
    const entry = entries.find((each) => each.from === from);
    if (!entry) throw new MenuError('not-found');
    const { data } = await library.store.read('saves', from);
    // The save may be damaged or gone, which is just when a snapshot is needed.
    const save = await library.store.read('saves', file).catch(() => undefined);
    // Only those that are ahead follow a rename.
    const newName =
      save && !entry.isAhead
        ? await nameIn(await formatOf(library.source), save.data).catch(() => undefined)
        : undefined;
    return {
      data,
      newName,
      revision: save?.revision ?? '',
      size: save?.data.size,
      isRestored: from !== newest,
    };
  }

  return {
    async describe(files, slots) {
      listed = entriesIn(files);
      const names = new Map(slots.map(({ file, name }) => [file, name]));
      const snapshots: Snapshot[] = [];
      for (const entry of listed) {
        const { kind, file, from, modified, isAhead } = entry;
        const summary = inFull(await summaryOf(entry));
        const name = (isAhead && summary.name) || (names.get(file) ?? summary.name);
        snapshots.push({
          ...summary,
          name,
          kind,
          file,
          from,
          modified,
          isAhead,
          hasPrevious: false,
        });
      }
      return snapshots;
    },
    async read(file, from) {
      const read = await (from ? readSnapshot(file, from) : library.store.read('saves', file));
      return { ...read, last: { data: read.data, take: 0, at: now() } };
    },
    async follow(job, work) {
      const finish = await followers[job.type]?.(library, job);
      const output = await work();
      await finish?.(output.file).catch(onError);
      return output;
    },
    async store({ open, data, take, overwrites }, write) {
      const clearAway = overwrites ? await makeWay(library, overwrites) : undefined;
      const version = await withRoom(library, write);
      Object.assign(open, { last: { data, take, at: now() }, isRestored: false });
      await (clearAway?.() ?? fallBehind(library, version.file)).catch(onError);
      return version;
    },
    withRoom: (write) => withRoom(library, write),
    async disinherit(file) {
      // Looking costs a listing, which an import of many saves cannot afford for each.
      const mayHaveOrphans = [...listed, ...library.allOpen()].some((each) => each.file === file);
      if (mayHaveOrphans) await shelveOrphans(library, file, library.allOpen()).catch(onError);
    },
  };
}
