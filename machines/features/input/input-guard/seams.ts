import type { Press } from '../../../core/ports.ts';
import { extensionPoint } from '../../../core/seams.ts';

/**
 * Lets a press through although the player has not stopped pressing. One extension that returns
 * true is enough.
 */
export const deliberatePress = extensionPoint<(press: Press) => boolean>();
