import { isBoundTo } from '../../../core/input/intents.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import type { Press } from '../../../core/ports.ts';
import type { MenuState } from '../../../core/vocabulary.ts';

/**
 * Both actions work during play. Quickload also works on a page that ends the level, unless the
 * menu uses that control.
 */
export function isPressFor(
  action: 'quicksave' | 'quickload',
  press: Press,
  { hidden, scene, stack, bindings }: MenuState,
) {
  const isBound = (id: string) => isBoundTo(bindings, id, press);
  const isLevelOver = scene !== null && stack.length === 1 && stack[0] !== PAUSE;
  const isMenuControl = Object.keys(bindings).some((id) => id.startsWith('menu.') && isBound(id));
  return isBound(action) && (hidden || (action === 'quickload' && isLevelOver && !isMenuControl));
}
