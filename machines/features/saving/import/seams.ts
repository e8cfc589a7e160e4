import { extensionPoint } from '../../../core/seams.ts';

/** Is offered what the player has picked, and says whether it has taken that. */
export type PickTaker = (files: File[]) => boolean;

/** With one of these, the picker offers any file. The first one counts. */
export const pickTaker = extensionPoint<PickTaker>();
