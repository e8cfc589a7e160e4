import type { SaveStore } from '../../../core/ports.ts';
import type { Library } from './library.ts';

/**
 * A previous version goes by its save's name. When another save takes that name, the version moves
 * to the deleted shelf, where the player can still get at it. It never fails: the save is stored by
 * now, and nothing may make it look as if it were not.
 */
export const disinherit = (store: SaveStore, file: string) =>
  store.move(file, 'previous', 'deleted').catch(() => {});

/** Stores a save that has no history, even where one of its name was removed behind our back. */
export async function addSave(
  { store, helpers }: Pick<Library, 'store' | 'helpers'>,
  ...what: Parameters<SaveStore['create']>
) {
  const version = await store.create(...what);
  await disinherit(store, version.file);
  await helpers.snapshots?.disinherit(version.file);
  return version;
}
