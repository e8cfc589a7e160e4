import { MenuError } from '../../../core/errors/menu-error.ts';
import type { FileVersion, SaveStore } from '../../../core/ports.ts';
import type { AnyFormat } from '../format/index.ts';
import { haveSameBytes, nameIn } from '../format/index.ts';

/**
 * A playthrough's hold on its file. Only the repository changes it, as it works on that file, so
 * only a change from elsewhere is a conflict.
 */
export interface OpenSave extends FileVersion {
  readonly format: AnyFormat;
  /** The name and the playing time that the scene was handed, and will go on giving. */
  readonly loaded: { name: string; playtime: number };
  size?: number;
  /** The name that the player has given the save since it was loaded. */
  newName?: string;
  /** The save has been deleted, or another save has taken its file. */
  isLost?: boolean;
  /** The save's file among the deleted saves, for as long as it can be brought back. */
  deletedAs?: string;
  /**
   * The data of the last few writes since one was known to have worked. Those writes may still
   * land.
   */
  unanswered?: readonly Blob[];
  /**
   * Only with a history: the state that was last loaded or stored, and its time. Any snapshot that
   * is later than `seen` is another window's.
   */
  last?: { data: Blob; time: number; base: string; seen: number };
  /** The scene was loaded from an older snapshot, which is not yet the newest progress. */
  isRestored?: boolean;
  /**
   * That snapshot was an autosave, and the newer progress that the player has left is still to be
   * kept.
   */
  hasGoneBack?: boolean;
}

declare module '../../play/loading/index.ts' {
  interface Origin extends OpenSave {}
}

/** Gives a state the name that the player has chosen, unless the game has named it itself. */
export async function underItsName({ format, loaded }: OpenSave, data: Blob, name = loaded.name) {
  const isStale = name !== loaded.name && (await nameIn(format, data)) === loaded.name;
  return isStale ? format.rename(data, name) : data;
}

/**
 * The playthrough's own version of the save, if another window has moved it to the deleted saves.
 */
export async function ownAmongDeleted(store: SaveStore, { file, revision }: OpenSave) {
  const deleted = await store.read('deleted', file).catch(() => undefined);
  return deleted?.revision === revision ? deleted.data : undefined;
}

/**
 * Returns the file's present revision if the playthrough wrote it, even by a write that was given
 * up on and has landed after all. Otherwise it throws `conflict` or `not-found`.
 */
export async function ownRevision(store: SaveStore, open: OpenSave) {
  const { data, revision } = await store.read('saves', open.file);
  if (revision === open.revision) return revision;
  for (const own of open.unanswered ?? []) if (await haveSameBytes(own, data)) return revision;
  throw new MenuError((await ownAmongDeleted(store, open)) ? 'not-found' : 'conflict');
}
