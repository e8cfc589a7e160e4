import { toFailure } from '../../core/errors/failure.ts';
import { MenuError } from '../../core/errors/menu-error.ts';
import type { Shelf } from '../../core/ports.ts';
import { nameIn } from '../saves/encode.ts';
import type { Library, SnapshotKeeper } from '../saves/library.ts';
import { formatOf, inFull } from '../saves/save-format.ts';
import type { Snapshot } from '../saves/saves.types.ts';
import { savedAt, summariseStored } from '../saves/scan.ts';
import { type Entry, entriesIn, parseName, snapshotName } from './names.ts';

type Job = Parameters<SnapshotKeeper['follow']>[0];

/** Has the snapshots listed with the saves, and go wherever their save goes. */
export function createKeeper(library: Library, onError: (error: unknown) => void): SnapshotKeeper {
  let listed: readonly Entry[] = [];

  const entriesOf = async (file: string, shelf: Shelf = 'saves') =>
    entriesIn(await library.store.list(shelf)).filter((entry) => entry.file === file);

  /** A store cannot rename, so under another name it is a copy, which comes before the erasing. */
  async function rehome(entry: Entry, from: Shelf, to: Shelf, changes: Partial<Entry>) {
    const { store } = library;
    const name = snapshotName({ ...entry, ...changes });
    if (name === entry.from && from !== to) return store.move(name, from, to);
    const { file } = await store.create(name, (await store.read(from, entry.from)).data);
    if (to !== 'saves') await store.move(file, 'saves', to);
    await store.erase(from, entry.from);
  }

  /** A store that dates a rename like any write makes the save look newer than its snapshots. */
  async function keepAhead(file: string, before: readonly Entry[]) {
    const save = (await library.store.list('saves')).find((stored) => stored.file === file);
    let modified = save ? savedAt(save) : 0;
    for (const entry of before.filter(({ isAhead }) => isAhead)) {
      if (entry.modified <= modified)
        await rehome(entry, 'saves', 'saves', { modified: ++modified });
    }
  }

  /** What was kept under this name, and whoever still plays under it, was of a save that has vanished. */
  async function disinherit(file: string, players = library.allOpen()) {
    for (const open of players) if (open.file === file) open.deletedAs ??= '';
    if (!listed.some((entry) => entry.file === file)) return;
    for (const entry of await entriesOf(file)) await rehome(entry, 'saves', 'deleted', {});
  }

  /** Looks at how things stand before a job, and gives what is to be done after it. */
  async function prepare({ type, file }: Job): Promise<(result: string) => Promise<unknown>> {
    const players = library.allOpen().filter(({ deletedAs }) => deletedAs === undefined);
    const isFollowed = ['save.rename', 'save.delete', 'save.undelete', 'save.erase'].includes(type);
    const shelf = type === 'save.undelete' || type === 'save.erase' ? 'deleted' : 'saves';
    const entries = isFollowed ? (await entriesOf(file, shelf)).reverse() : [];
    return async (result) => {
      if (type === 'save.rename') return keepAhead(file, entries);
      if (type === 'save.undelete') await disinherit(result, players);
      for (const entry of entries) {
        if (type === 'save.erase') await library.store.erase(shelf, entry.from);
        else await rehome(entry, shelf, shelf === 'saves' ? 'deleted' : 'saves', { file: result });
      }
    };
  }

  /** A damaged one stays in the list, and says what is wrong when it is loaded. */
  async function summaryOf({ stored }: Entry) {
    try {
      return await summariseStored(library.store, await formatOf(library.source), stored);
    } catch {
      return { name: '', scene: '' };
    }
  }

  async function read(file: string, from: string) {
    if (parseName(from)?.file !== file) throw new MenuError('not-found');
    const { data } = await library.store.read('saves', from);
    // The save may be damaged or gone, which is just when a snapshot is needed.
    const save = await library.store.read('saves', file).catch(() => undefined);
    const newName =
      save && (await nameIn(await formatOf(library.source), save.data).catch(() => undefined));
    return { data, newName, revision: save?.revision ?? '', size: save?.data.size };
  }

  return {
    async describe(files, slots) {
      listed = entriesIn(files);
      const names = new Map(slots.map(({ file, name }) => [file, name]));
      const snapshots: Snapshot[] = [];
      for (const entry of listed) {
        const { stored: _, ...rest } = entry;
        const summary = inFull(await summaryOf(entry));
        snapshots.push({
          ...summary,
          ...rest,
          name: names.get(entry.file) ?? summary.name,
          hasPrevious: false,
        });
      }
      return snapshots;
    },
    read,
    async asSave(file, from) {
      const [{ data, newName }, format] = [await read(file, from), await formatOf(library.source)];
      const isRenamed = newName !== undefined && newName !== (await nameIn(format, data));
      return isRenamed ? format.rename(data, newName) : data;
    },
    async follow(job, work) {
      const finish = await prepare(job);
      const output = await work();
      // The job is done by now, and nothing may make it look as if it were not.
      await finish(output.file).catch(onError);
      return output;
    },
    async withRoom(write) {
      let spare: Entry[] | undefined;
      for (;;) {
        try {
          return await write();
        } catch (error) {
          if (toFailure(error).code !== 'storage-full') throw error;
          spare ??= entriesIn(await library.store.list('saves')).filter(
            ({ kind, isAhead }) => kind === 'autosave' && !isAhead,
          );
          const oldest = spare.pop();
          if (!oldest) throw error;
          await library.store.erase('saves', oldest.from);
        }
      }
    },
    disinherit: (file) => disinherit(file).catch(onError),
  };
}
