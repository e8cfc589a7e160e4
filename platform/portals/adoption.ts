// The browser's own store has what was played before the game had its adapter, or while the SDK was
// blocked. That is copied into the portal's store, and each state of a save only once.
import type { SaveStore, Shelf } from '../../machines/core/ports.ts';
import { createRenamer, saveOf } from '../../machines/features/saving/store/index.ts';
import { type Bridge, inTime } from './adapter.ts';
import type { Pack, Packed } from './pack.ts';
import { createPackedStore, packed } from './packed-store.ts';
import { createVault, type Slot, type Vault } from './vault.ts';

const SHELVES: readonly Shelf[] = ['saves', 'previous', 'deleted'];

async function newFilesIn(own: SaveStore, { files, adopted = [] }: Pack) {
  const listings = SHELVES.map(async (shelf) =>
    (await own.list(shelf)).map((stored) => ({
      ...stored,
      shelf,
      mark: `${stored.file} ${stored.modified}`,
    })),
  );
  const all = (await Promise.all(listings)).flat();
  const isNew = ({ shelf, mark }: (typeof all)[number]) =>
    shelf === 'saves' && !adopted.includes(mark);
  const played = new Set(all.filter(isNew).map(({ file }) => saveOf(file)));
  // The first time, the deleted saves come too.
  const isFirstTime = files.length === 0 && adopted.length === 0;
  const wanted = all.filter(
    ({ shelf, file }) => isFirstTime || (shelf === 'saves' && played.has(saveOf(file))),
  );
  const rename = createRenamer(files.filter(({ shelf }) => shelf === 'saves'));
  const copies: Packed[] = [];
  for (const { shelf, file, modified, saved } of wanted) {
    const { data, revision } = await own.read(shelf, file);
    const copy = await packed(shelf, rename(file), data);
    // A note from a window that has closed names its save's revision.
    copies.push({
      ...copy,
      modified,
      saved,
      ...(copy.file === file && shelf === 'saves' && { revision }),
    });
  }
  return { copies, marks: all.filter(isNew).map(({ mark }) => mark) };
}

async function adopt(vault: Vault, own: SaveStore, patience: number) {
  const { copies, marks } = await inTime(patience, () => newFilesIn(own, vault.read()));
  if (copies.length === 0) return;
  await vault.change(({ files, adopted = [] }) => ({
    files: [...files, ...copies],
    adopted: [...adopted, ...marks],
  }));
}

/** The store in a portal's slot. Where that cannot be used, or would hide every save, it is the browser's `own`. */
export async function storeIn(slot: Slot, own: SaveStore, bridge: Bridge, patience: number) {
  let vault: Vault | undefined;
  try {
    vault = createVault(slot, bridge);
    await adopt(vault, own, patience);
    return createPackedStore(vault);
  } catch (cause) {
    bridge.reportError(
      new Error("The saves in the browser's own store could not be copied to the portal's.", {
        cause,
      }),
    );
    return vault?.read().files.length ? createPackedStore(vault) : own;
  }
}
