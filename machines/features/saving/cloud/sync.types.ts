import type { ErrorView, Failure } from '../../../core/errors/failure.ts';
import type { Remote } from '../../../core/ports.ts';

/** The options of `cloudSync`. */
export interface CloudSyncOptions {
  /**
   * Where the player's saves go, such as `s3Remote(…)`. For a game with accounts, give a function
   * that makes the remote of an account. Nothing then syncs until `sync.signIn`.
   */
  remote: Remote | ((account: string) => Remote);
}

/** The player's answer to a question of the sync. */
export type Answer =
  /**
   * Settles a conflict. The version that is not kept goes to the deleted saves. With `both`, the
   * cloud's version becomes a second save, unless the game has only one. The save in play cannot give way to the cloud's.
   */
  | { type: 'sync.resolve'; file: string; keep: 'device' | 'cloud' | 'both' }
  /**
   * Answers the status `otherAccount`. The device's saves are put `aside` until their own account is
   * back, or are `copied` into the new one.
   */
  | { type: 'sync.changeAccount'; saves: 'aside' | 'copied' }
  /** Adds the saves that the player has put aside to the present account's. */
  | { type: 'sync.takeBack' };

export type SyncEvent =
  /** Syncs at once, even while the menu is waiting to try again. */
  | { type: 'sync.now' }
  /**
   * Starts to sync with this account. The first account takes over the device's saves. After that,
   * each account has its own, and they are exchanged as soon as no scene runs.
   */
  | { type: 'sync.signIn'; account?: string }
  /** Stops syncing. The saves stay on the device, and still belong to their account. */
  | { type: 'sync.signOut' }
  | Answer
  /** Closes the sync's question without an answer. */
  | { type: 'sync.putOff' }
  /** Shows a question again that the player has put off. */
  | { type: 'sync.review' };

/** One side of a conflict. */
export interface SyncVersion {
  /** The save's name, as the player sees it. */
  name: string;
  /** The playing time, in seconds. */
  playtime: number;
  /** The game's own line about the save. */
  detail?: string;
  /** When it was saved, in ms since 1970, by the clock of the device that saved it. */
  modified: number;
  /** A `blob:` URL of the save's picture, if it has one. */
  picture?: string;
}

/** A save that has changed both on this device and in the cloud. */
export interface SyncConflict {
  /** The save's file on this device, for `sync.resolve`. */
  file: string;
  /** This device's version. */
  device: SyncVersion;
  /** The cloud's version. */
  cloud: SyncVersion;
}

export interface Problem<Error = Failure> {
  /** The save's file name, or `catalogue.json` for the cloud's list of saves. */
  file: string;
  /** Which side has the file. */
  where: 'device' | 'cloud';
  /** Why it was refused. */
  error: Error;
}

/** What keeps a sync from going on, other than a failure. */
export type Hold = 'scene' | 'otherAccount' | 'otherWindow' | null;

/** How a sync has ended. */
export interface Outcome {
  conflicts: readonly SyncConflict[];
  problems: readonly Problem[];
  hold: Hold;
  hasSavesAside: boolean;
  failure: Failure | null;
  isOffline: boolean;
}

/** The state of the sync, as `view.sync`. */
export interface SyncView {
  /**
   * `idle` means that all is synced. `waiting` means that a change from the cloud waits for the
   * scene to end. `otherAccount` means that the remote is no longer the one that the device's saves
   * belong to. With `offline` and `error`, the menu tries again by itself.
   */
  status:
    | 'idle'
    | 'syncing'
    | 'offline'
    | 'conflict'
    | 'waiting'
    | 'error'
    | 'signedOut'
    | 'otherAccount';
  /** The saves that the player has to choose a version of. */
  conflicts: readonly SyncConflict[];
  /** The files that are damaged, too new or too large. They are left as they are. */
  problems: readonly Problem<ErrorView>[];
  /** Why the last sync has failed, or null. */
  error: ErrorView | null;
  /** The player has put saves aside, which `sync.takeBack` would bring back. */
  hasSavesAside: boolean;
  /** The question that waits for the player, or null. */
  question: 'conflict' | 'account' | null;
  /** The player has closed that question without an answer. */
  isPutOff: boolean;
}

export interface SyncFields {
  /** The state of the sync. */
  sync: SyncView;
}

declare module '../../../core/vocabulary.ts' {
  interface KnownPages {
    cloudSync: 'Cloud';
  }
}
