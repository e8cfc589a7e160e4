import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import { deliberatePress } from '../../input/input-guard/index.ts';
import { PLAYTHROUGH } from '../session/index.ts';
import { snapshots, storedBy } from '../snapshots/index.ts';
import type { Policy } from '../store/index.ts';
import { SAVES } from '../store/index.ts';
import { english } from './english.ts';
import { isPressFor } from './presses.ts';
import {
  createQuicksaveMachine,
  type QuicksaveEvent,
  type QuicksaveNotice,
} from './quicksave.machine.ts';

/** The options of `quicksave`. */
export interface QuicksaveOptions {
  /** How many quicksaves each save has at most. By default 3. */
  keep?: number;
  /**
   * Return false while the state is not worth saving, such as after a death. No quicksave or
   * autosave is written then. By default every state is saved.
   */
  when?(): boolean;
}

/**
 * Adds quicksave and quickload, on F5 and F9. The player can rebind the actions `quicksave` and
 * `quickload`. Each save keeps its newest quicksaves beside it.
 *
 * @see docs/progress.md#save-as-slots-and-quicksave
 */
export function quicksave({ keep = 3, when }: QuicksaveOptions = {}) {
  checkCount("The quicksave's keep", keep);
  const policy: Policy = {
    kind: 'quicksave',
    skipsSame: false,
    surplusOf: (history) => history.slice(keep),
  };

  const feature: Feature<unknown, QuicksaveEvent, QuicksaveNotice> = defineFeature({
    id: 'quicksave',
    machine: createQuicksaveMachine,
    needs: [SAVES, PLAYTHROUGH, snapshots],
    claims: ['input.press'],
    strings: english,
    actions: [
      { id: 'quicksave', name: t('quicksave.name'), key: 'F5', shared: true },
      { id: 'quickload', name: t('quicksave.load'), key: 'F9', shared: true },
    ],
    setup: (tools) => ({
      extensions: [
        storedBy('save.quicksave', policy, when, tools),
        deliberatePress((press) => isPressFor('quickload', press, tools.getState())),
      ],
    }),
  });
  return [snapshots, feature];
}
