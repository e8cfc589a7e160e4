import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import { describeAny, type ErrorView } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { dialog, text } from '../../../core/pages/parts.ts';
import { checkCount } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { LOADING } from '../../play/loading/index.ts';
import { lastMomentKeeper, PLAYTHROUGH } from '../session/index.ts';
import { sign, snapshots, storedBy } from '../snapshots/index.ts';
import type { Policy } from '../store/index.ts';
import { SAVES } from '../store/index.ts';
import {
  type AutosaveEvent,
  type AutosaveMachine,
  type AutosaveNotice,
  createAutosaveMachine,
  isAskingIn,
  READERS,
} from './autosave.machine.ts';
import { english } from './english.ts';
import { createLastMoment } from './last-moment.ts';
import { createNotes } from './notes.ts';
import { createRecovery } from './recover.ts';
import { thinOut } from './thin-out.ts';

export { isAskingIn } from './autosave.machine.ts';
export { thinOut } from './thin-out.ts';

/** The options of `autosave`. */
export interface AutosaveOptions {
  /**
   * The playing time between autosaves, in ms. `Infinity` turns off only the timed autosaves. By
   * default 60,000.
   */
  interval?: number;
  /** How many autosaves each save has at most. By default 8. */
  keep?: number;
  /**
   * Return false while the state is not worth saving, such as after a death. No autosave or
   * quicksave is written then, and the player is not warned of unsaved progress. By default every
   * state is saved.
   */
  when?(): boolean;
}

export interface AutosaveFields {
  autosave: {
    /** The running scene has a save, and is autosaved before it ends. */
    isOn: boolean;
    /** An autosave is being written. */
    writing: boolean;
    /** Why the last autosave failed. Null if it worked. */
    error: ErrorView | null;
    /**
     * The type of the event that is waiting for the autosave, such as `scene.leave`. Null if there
     * is none.
     */
    waiting: string | null;
    /**
     * The autosave that an event was waiting for has failed, and the player is asked to retry, go
     * on without it, or stay.
     */
    isAsking: boolean;
  };
}

function viewOf(
  { context }: SnapshotFrom<AutosaveMachine>,
  state: MenuState,
): AutosaveFields['autosave'] {
  const { scene, playthrough, translate } = state;
  const queue = playthrough?.queue.jobs[0]?.type === 'autosave.now' ? playthrough.queue : undefined;
  return {
    isOn: scene?.canSave === true && !playthrough?.isLost,
    writing: queue?.failure === null,
    error: describeAny(context.failure, translate),
    waiting: queue?.waiting ?? null,
    isAsking: isAskingIn(state),
  };
}

function dialogs({ autosave: { error, waiting, isAsking } }: AutosaveFields) {
  if (!isAsking) return [waiting && sign('autosaveWait', t('saving'))];
  return [
    dialog<AutosaveEvent>(
      'autosaveFailure',
      t('saving.failed'),
      error?.message ?? '',
      ['retry', { type: 'autosave.now' }],
      ['saving.discard', { type: 'autosave.discard' }],
      ['cancel', { type: 'autosave.cancel' }],
    ),
  ];
}

/**
 * Saves the running game automatically, without overwriting the player's own save. It autosaves on
 * an interval, at each level, on leaving, and when the window loses the focus, is hidden or is
 * closed.
 *
 * @see docs/progress.md#autosave
 * @example
 * autosave({ interval: 30_000 });
 */
export function autosave({ interval = 60_000, keep = 8, when }: AutosaveOptions = {}) {
  if (!(interval > 0))
    throw new RangeError(`The autosave's interval must be above 0, not ${interval}.`);
  checkCount("The autosave's keep", keep);

  const policy: Policy = {
    kind: 'autosave',
    skipsSame: true,
    surplusOf: (history) => thinOut(history, keep),
  };

  const feature: Feature<AutosaveFields, AutosaveEvent, AutosaveNotice> = defineFeature({
    id: 'autosave',
    machine: createAutosaveMachine,
    needs: [LOADING, SAVES, PLAYTHROUGH, snapshots],
    claims: READERS,
    strings: english,
    view: viewOf,
    entries: [
      {
        page: PAUSE,
        order: 86,
        elements: ({ autosave: { error } }) => [
          error && text('autosaveError', t('autosave.failed', { error: error.message }), 'warning'),
        ],
      },
    ],
    dialogs,
    setup(tools) {
      const { platform } = tools;
      const notes = createNotes(platform.notes);
      const { lastMoment, drop } = createLastMoment(notes, tools);
      const recovery = createRecovery(notes, policy, tools);

      return {
        helpers: { interval, recovery, dropNote: drop },
        extensions: [storedBy('autosave.now', policy, when, tools), lastMomentKeeper(lastMoment)],
        // Of two windows side by side, neither is ever hidden, so losing the focus counts too.
        start: (menu) =>
          platform.watchWindow?.({
            setFocused: (isFocused) => isFocused || menu.send({ type: 'autosave.now' }),
            setHidden() {},
            mayClose: () => true,
          }),
      };
    },
  });
  return [snapshots, feature];
}
