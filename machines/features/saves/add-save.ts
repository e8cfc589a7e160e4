import type { SaveStore, Work } from '../../core/ports.ts';

/**
 * A previous version goes by its save's name. When another save takes that name, the version moves
 * to the deleted shelf, where the player can still get at it. It never fails: the save is stored by
 * now, and nothing may make it look as if it were not.
 */
export const disinherit = (store: SaveStore, file: string) =>
  store.move(file, 'previous', 'deleted').catch(() => {});

/** Stores a save that has no history, even where one of its name was removed behind our back. */
export async function addSave(store: SaveStore, name: string, data: Blob, work?: Work) {
  const version = await store.create(name, data, work);
  await disinherit(store, version.file);
  return version;
}
