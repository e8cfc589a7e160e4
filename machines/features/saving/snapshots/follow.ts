// What becomes of a save's snapshots when something is done to the save.
import { nameIn } from '../format/encode.ts';
import { formatOf } from '../format/save-format.ts';
import type { Library, OpenSave } from '../saves/library.ts';
import type { ListJob } from '../saves/saves.types.ts';
import { haveSameBytes } from '../saves/write-open-save.ts';
import { baseOf, type Entry } from './names.ts';
import { lookAt, rehome } from './shelf.ts';

/** A version that was written later can look the same in a listing as the one that they build on. */
export async function fallBehind(library: Library, file: string) {
  const { save, entries } = await lookAt(library, file);
  for (const entry of entries) {
    if (save && entry.base === baseOf(save)) await rehome(library, entry, { base: undefined });
  }
}

/**
 * Another save has taken the name of one that has vanished. The newest of what that one left goes
 * among the deleted saves, and whoever still plays it has no file any more.
 */
export async function shelveOrphans(
  library: Library,
  file: string,
  players: readonly OpenSave[],
  isUndelete = false,
) {
  const { store } = library;
  for (const open of players) if (open.file === file) open.deletedAs ??= '';
  const { save, entries } = await lookAt(library, file);
  // Those that build on the very save that is back are from a window that played on meanwhile.
  const orphans = entries.filter(({ base }) => !(isUndelete && save && base === baseOf(save)));
  const newest = orphans.toSorted((a, b) => b.time - a.time)[0];
  if (!newest) return;
  const copy = await store.create(file, (await store.read('saves', newest.from)).data);
  await store.move(copy.file, 'saves', 'deleted');
  for (const { from } of orphans) await store.erase('saves', from);
}

/** The save's newest progress becomes the save, so that it is this which an overwrite keeps as previous. */
export async function makeWay(library: Library, file: string) {
  const { store } = library;
  const { newest = file, entries } = await lookAt(library, file);
  if (newest !== file) {
    const { revision } = await store.read('saves', file);
    await store.replace({ file, revision }, (await store.read('saves', newest)).data);
  }
  return async () => {
    for (const { from } of entries) await store.erase('saves', from);
  };
}

/** A new name is no progress, so those that were ahead of the save stay ahead, under that name. */
async function followName(library: Library, file: string, before: readonly Entry[], name: string) {
  const [{ save, entries }, format] = [await lookAt(library, file), await formatOf(library.source)];
  const change = (data: Blob) => format.rename(data, name).catch(() => data);
  const wasAhead = ({ kind, time }: Entry) =>
    before.some((each) => each.isAhead && each.kind === kind && each.time === time);
  for (const entry of entries.filter(wasAhead))
    await rehome(library, entry, { base: save && baseOf(save), change });
}

/** The name of a save's previous version, where the two differ in nothing else. */
async function nameIfOnlyRenamed({ store, source }: Library, file: string) {
  const [format, now, before] = await Promise.all([
    formatOf(source),
    store.read('saves', file),
    store.read('previous', file),
  ]);
  const [name, oldName] = [await nameIn(format, now.data), await nameIn(format, before.data)];
  if (name === oldName) return undefined;
  const [renamed, same] = [
    await format.rename(before.data, name),
    await format.rename(now.data, name),
  ];
  return (await haveSameBytes(renamed, same)) ? oldName : undefined;
}

/** Looks at how things stand before a job, and gives what is to be done with its result. */
type Follower = (
  library: Library,
  job: { file: string; name?: string },
) => Promise<(result: string) => Promise<unknown>>;

export const followers: Partial<Record<ListJob['type'], Follower>> = {
  async 'save.rename'(library, { file, name = '' }) {
    const { entries } = await lookAt(library, file);
    return () => followName(library, file, entries, name);
  },
  async 'save.revert'(library, { file }) {
    const { entries } = await lookAt(library, file);
    const name = await nameIfOnlyRenamed(library, file).catch(() => undefined);
    return async () => {
      await fallBehind(library, file);
      if (name !== undefined) await followName(library, file, entries, name);
    };
  },
  async 'save.delete'(library, { file }) {
    const { entries } = await lookAt(library, file);
    return async (result) => {
      for (const entry of entries)
        await rehome(library, entry, { file: result, shelves: ['saves', 'deleted'] });
    };
  },
  async 'save.undelete'(library, { file }) {
    const players = library.allOpen().filter(({ deletedAs }) => deletedAs === undefined);
    const { entries } = await lookAt(library, file, 'deleted');
    return async (result) => {
      await shelveOrphans(library, result, players, true);
      for (const entry of entries)
        await rehome(library, entry, { file: result, shelves: ['deleted', 'saves'] });
    };
  },
  'save.erase': async (library) => async (file) => {
    for (const { from } of (await lookAt(library, file, 'deleted')).entries)
      await library.store.erase('deleted', from);
  },
};
