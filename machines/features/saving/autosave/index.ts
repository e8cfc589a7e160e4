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
import { sign, snapshots } from '../snapshots/index.ts';
import { autosaveMachine, ENDINGS } from './autosave.machine.ts';
import { type AutosaveEvent, type AutosaveNotice, autosaveSetup } from './autosave.setup.ts';
import { createAutosaver } from './autosaver.ts';
import { english } from './english.ts';

/** For `autosave`. */
export interface AutosaveOptions {
  /** In ms of playing time. By default a minute. `Infinity` leaves only the other occasions. */
  interval?: number;
  /** How many autosaves each save has at most. By default 8. */
  keep?: number;
  /** False for a state that is not worth going back to, such as a death. */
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
 * leaving, and as the window is hidden or closed.
 *
 * @example
 * createMainMenu({ platform, scenes, features: [autosave({ interval: 30_000 })] });
 */
export function autosave({ interval = 60_000, keep = 8, when = () => true }: AutosaveOptions = {}) {
  if (!(interval > 0))
    throw new RangeError(`The autosave's interval must be above 0, not ${interval}.`);
  checkCount("The autosave's keep", keep);

  const feature: Feature<AutosaveFields, AutosaveEvent, AutosaveNotice> = defineFeature({
    id: 'autosave',
    machine: autosaveMachine,
    needs: ['loading', 'saves', 'playthrough'],
    claims: ENDINGS,
    strings: english,
    view: (
      snapshot: SnapshotFrom<typeof autosaveMachine>,
      state: MenuState,
    ): AutosaveFields['autosave'] => ({
      isOn: state.scene?.canSave === true && !snapshot.context.hasLostSave,
      writing: snapshot.hasTag('writing'),
      error: describeAny(snapshot.context.failure, state.translate),
      waiting: snapshot.context.waiting?.type ?? null,
      isAsking: snapshot.matches({ work: 'asking' }),
    }),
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
      const autosaver = createAutosaver(tools, keep);
      const playthrough = tools.use<PlaythroughOffer>('playthrough');
      let intervalStart = 0;
      let rescan = () => {};

      /** A mistake in the game's condition must not end the autosaving. */
      function isWanted() {
        try {
          return when();
        } catch (error) {
          tools.reportError(error);
          return true;
        }
      }
      const canAutosave = () => autosaver.hasScene() && isWanted();
      const timeLeft = () => Math.min(interval, intervalStart + interval - playthrough.getPlayed());

      return {
        actors: {
          writeAutosave: service((wanted: string | undefined) => autosaver.write(wanted)),
          recoverAutosaves: service((_: undefined) => autosaver.recoverAll()),
        },
        delays: {
          ...tools.delays,
          autosave: () => Math.max(0, Math.min(LONGEST_DELAY, timeLeft())),
        },
        guards: {
          canAutosave,
          isPlayingASave: () => autosaver.hasScene() && tools.getState().hidden,
          isRestored: autosaver.isRestored,
          hasLastMoments: autosaver.hasLastMoments,
        },
        actions: {
          checkSave: autosaveSetup.assign({ hasLostSave: () => !autosaver.hasScene() }),
          takeState: autosaver.take,
          abandonWrite: autosaver.abandon,
          dropNote: ({ event }) =>
            autosaver.dropNote(event.type === 'save.deleted' ? event.file : undefined),
          restartInterval() {
            intervalStart = playthrough.getPlayed();
          },
        },
        start(menu) {
          rescan = () => menu.send({ type: 'saves.scan' });
          playthrough.keep = () => {
            if (!autosaver.hasScene()) return false;
            const { saving, failed } = tools.getState().playthrough ?? {};
            const isSafe = isWanted() ? autosaver.keepNow() : !saving && !failed;
            menu.send({ type: 'autosave.now' });
            return isSafe;
          };
        },
        async stop(snapshot) {
          if (canAutosave()) autosaver.take();
          else if (!snapshot.hasTag('writing')) return;
          // The playthrough stops next. Its saves were taken earlier, so they are written first.
          await Promise.resolve();
          await autosaver.write();
          // The menu may have been started again by now.
          rescan();
        },
      };
    },
  });
  return [snapshots, feature];
}
