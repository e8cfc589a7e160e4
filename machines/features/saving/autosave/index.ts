import type { SnapshotFrom } from 'xstate';
import { defineFeature } from '../../../core/define-feature.ts';
import { describeAny, type ErrorView } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { PAUSE } from '../../../core/pages/page-ids.ts';
import { dialog, text } from '../../../core/pages/parts.ts';
import { checkCount, service } from '../../../core/service.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import type { PlaythroughOffer } from '../session/index.ts';
import { sign, snapshots, storedBy } from '../snapshots/index.ts';
import type { Policy } from '../store/history/index.ts';
import {
  type AutosaveEvent,
  type AutosaveNotice,
  autosaveMachine,
  READERS,
} from './autosave.machine.ts';
import { english } from './english.ts';
import { createLastMoment } from './last-moment.ts';
import { createNotes } from './notes.ts';
import { createRecovery } from './recover.ts';
import { thinOut } from './thin-out.ts';

/** For `autosave`. */
export interface AutosaveOptions {
  /** In ms of playing time. By default a minute. `Infinity` leaves only the other occasions. */
  interval?: number;
  /** How many autosaves each save has at most. By default 8. */
  keep?: number;
  /** False for a state that is not worth going back to, such as a death. It holds for quicksaves too. */
  when?(): boolean;
}

export interface AutosaveFields {
  autosave: {
    /** The running scene has a save, and is autosaved before it ends. */
    isOn: boolean;
    writing: boolean;
    /** Of the last autosave, unless that worked. */
    error: ErrorView | null;
    /** The type of the event that waits for the autosave. With `isAsking`, that has failed. */
    waiting: string | null;
    isAsking: boolean;
  };
}

/** A timer that is any longer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

function viewOf(
  { context }: SnapshotFrom<typeof autosaveMachine>,
  { scene, playthrough, translate }: MenuState,
): AutosaveFields['autosave'] {
  const queue = playthrough?.queue.jobs[0]?.type === 'autosave.now' ? playthrough.queue : undefined;
  return {
    isOn: scene?.canSave === true && !playthrough?.isLost,
    writing: queue?.failure === null,
    error: describeAny(context.failure, translate),
    waiting: queue?.waiting ?? null,
    isAsking: Boolean(queue?.failure),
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
 * Stores the running scene beside its save, never in its place: on an interval, at each level, on
 * leaving, and as the window loses the focus, is hidden or is closed.
 *
 * @example
 * createMainMenu({ platform, scenes, features: [autosave({ interval: 30_000 })] });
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
    machine: autosaveMachine,
    needs: ['loading', 'saves', 'playthrough'],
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
      const { platform, use, getState } = tools;
      const { getOpen, getPlayed } = use<PlaythroughOffer>('playthrough');
      const notes = createNotes(platform.notes);
      const { lastMoment, drop } = createLastMoment(notes, tools);
      const recovery = createRecovery(notes, policy, tools);
      let intervalStart = 0;
      const timeLeft = () => Math.min(interval, intervalStart + interval - getPlayed());

      return {
        extensions: { snapshots: storedBy('autosave.now', policy, when, tools), lastMoment },
        actors: { recoverAutosaves: service((_: undefined) => recovery.run()) },
        delays: {
          ...tools.delays,
          autosave: () => Math.max(0, Math.min(LONGEST_DELAY, timeLeft())),
        },
        guards: {
          isPlayingASave: () => getState().scene?.canSave === true && getState().hidden,
          isAsking: () => getState<AutosaveFields>().autosave.isAsking,
          isRestored: () => getOpen()?.isRestored === true,
          hasLastMoments: () => notes.all().length > 0,
          hasNewLastMoments: recovery.isDue,
        },
        actions: {
          dropNote: ({ event }) => drop('file' in event ? event.file : undefined),
          restartInterval() {
            intervalStart = getPlayed();
          },
        },
        // Of two windows side by side, neither is ever hidden. The playthrough hears of the rest.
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
