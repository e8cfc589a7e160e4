import type { Press } from '../../../core/ports.ts';
import { extensionPoint } from '../../../core/seams.ts';

/** Says that a press is meant, though the player has not stopped pressing. Any one of them is enough. */
export const deliberatePress = extensionPoint<(press: Press) => boolean>();
