import type { BasicMenu } from '../../../core/menu.types.ts';
import { extensionPoint, type Need } from '../../../core/seams.ts';
import type { OpenSave, SnapshotWork } from '../store/index.ts';
import type { Job } from './playthrough.types.ts';

/** What the playthrough offers to the features that say when and where to save. */
export interface PlaythroughOffer {
  getOpen(): Readonly<OpenSave> | undefined;
  /** Whether a request for a job of this type would be taken now. */
  canTake(type: Job['type']): boolean;
  /** The scene's state as it would be stored. It is a promise where the scene gives one. */
  read(): unknown;
  /** The ms that the game has been played for, in sight and with the menu hidden. */
  getPlayed(): number;
}

export const PLAYTHROUGH: Need<PlaythroughOffer> = { id: 'playthrough' };

export interface SnapshotKind {
  /** The event that asks for such a snapshot. */
  type: Job['type'];
  /** If any kind vetoes, no snapshot is stored, only a `scene.save`. */
  isVetoed(): boolean | undefined;
  /** Resolves false where nothing was new. */
  write(open: OpenSave, state: Blob, work: SnapshotWork): Promise<boolean>;
}

/** Adds a kind of snapshot, such as autosaves. Each answers its own event, so their order does not matter. */
export const snapshotKind = extensionPoint<SnapshotKind>();

/** Gives the picture to store with a state. Only the first extension is used. */
export const pictureTaker = extensionPoint<() => string | undefined>();

export interface LastMoment {
  /** Returns whether the state is safe now. */
  keep(menu: BasicMenu<{ type: 'autosave.now' }>): boolean;
  /**
   * Called as a state is captured. The function that it returns is called once that state is
   * stored.
   */
  outdate(open: OpenSave): () => void;
}

/**
 * Keeps the state of a closing window, which waits for no write. Only the first extension is used.
 */
export const lastMomentKeeper = extensionPoint<LastMoment>();
