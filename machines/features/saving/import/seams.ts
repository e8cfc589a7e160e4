import { extensionPoint } from '../../../core/seams.ts';

/** Is offered the files that the player has picked, and returns whether it has taken them. */
export type PickTaker = (files: File[]) => boolean;

/** With a taker, the picker offers any file. Only the first taker is used. */
export const pickTaker = extensionPoint<PickTaker>();
