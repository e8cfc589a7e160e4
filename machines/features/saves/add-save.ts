import type { SaveStore, Work } from '../../core/ports.ts';

/** Stores a save that has no history, even where one of its name was removed behind our back. */
export async function addSave(store: SaveStore, name: string, data: Blob, work?: Work) {
  const version = await store.create(name, data, work);
  // The save is stored, so nothing from here on may make it look as if it were not.
  await store.erase('previous', version.file).catch(() => {});
  return version;
}
