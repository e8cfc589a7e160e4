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
  /** The name that the player has given it since. */
  newName?: string;
  /** It has been deleted, or another save has taken its file. */
  isLost?: boolean;
  /** Its file among the deleted saves, for as long as it can be brought back. */
  deletedAs?: string;
  /** What the last few writes had to store, since one was known to have worked. They may still land. */
  unanswered?: readonly Blob[];
  /**
   * Only with a history: the state that it last loaded or stored, and that state's time. Any snapshot
   * that is later than `seen` is another window's.
   */
  last?: { data: Blob; time: number; base: string; seen: number };
  /** It was loaded from an older snapshot, which is not yet the newest progress. */
  isRestored?: boolean;
  /** That was an autosave, and the progress that the player has left for it is still to be kept. */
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

/** Its own version among the deleted saves, where another window has put it there. */
export async function ownAmongDeleted(store: SaveStore, { file, revision }: OpenSave) {
  const deleted = await store.read('deleted', file).catch(() => undefined);
  return deleted?.revision === revision ? deleted.data : undefined;
}

/**
 * Gives the file's present revision, where that is the playthrough's own or of a write of its own
 * that was given up on and has landed after all. Otherwise it throws, and says why.
 */
export async function ownRevision(store: SaveStore, open: OpenSave) {
  const { data, revision } = await store.read('saves', open.file);
  if (revision === open.revision) return revision;
  for (const own of open.unanswered ?? []) if (await haveSameBytes(own, data)) return revision;
  throw new MenuError((await ownAmongDeleted(store, open)) ? 'not-found' : 'conflict');
}
