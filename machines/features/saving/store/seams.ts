import { extensionPoint } from '../../../core/seams.ts';
import type { History } from './history/index.ts';

/** Adds snapshots to the repository. It is an extension so that a game without them ships none of it. */
export const snapshotHistory = extensionPoint<History>();

/** The files of the saves that arrive together. */
export type Coming = { has(file: string): boolean };

/**
 * Chooses the file for a save from elsewhere, such as a free slot's. Only the first extension is
 * used.
 */
export const fileForArrival =
  extensionPoint<(wanted: string, coming?: Coming) => string | undefined>();
