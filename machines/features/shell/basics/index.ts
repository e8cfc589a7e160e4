import { defineSet } from '../../../core/define-set.ts';
import { systemBack } from '../../input/system-back/index.ts';
import { gameplay } from '../../play/gameplay/index.ts';
import { exit } from '../exit/index.ts';
import { questions } from '../questions/index.ts';
import { toasts } from '../toasts/index.ts';

/** The options of `basics`. */
export interface BasicsOptions {
  /** False leaves the browser's Back button alone, as a page with a router needs. By default true. */
  systemBack?: boolean;
}

/**
 * Adds the small things that most games want: toasts, questions, a pause when the tab is hidden,
 * the browser's Back button, and Exit where the game can quit.
 *
 * @see docs/shell.md#a-usual-game
 */
export const basics = (options: BasicsOptions = {}) =>
  defineSet('basics', [
    toasts(),
    questions(),
    gameplay({ pauseOn: 'hidden' }),
    options.systemBack !== false && systemBack(),
    exit(),
  ]);
