import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { type Answer, button, dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { factsFormat, nameOf, type Progress } from '../saves/index.ts';
import { SAVES } from '../store/index.ts';
import { type ContinueEvent, createContinuingMachine } from './continuing.machine.ts';
import { english } from './english.ts';
import { newestIn } from './newest.ts';

export { newestIn } from './newest.ts';

export interface ContinueFields {
  continuing: {
    /**
     * The save, autosave or quicksave that `save.continue` would load now. Null if there is none.
     */
    next: Progress | null;
    /** The newest progress could not be loaded, and the player is offered `next` instead. */
    isOffering: boolean;
  };
}

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    continuing: ContinueEvent;
  }
  interface KnownFields extends ContinueFields {}
}

const next = { type: 'save.continue' } as const;

const inWords = (progress: Progress, { saves, language, translate }: MenuState) =>
  `${nameOf(progress)} · ${factsFormat(saves.slots, language, translate)(progress)}`;

function offer(state: MenuState) {
  const { next: older, isOffering } = state.continuing;
  const error = isOffering && state.loading?.error;
  if (!error || !older) return false;
  const answers: Answer[] = [
    ['continue.older', next],
    ['retry', { type: 'loading.retry' }],
  ];
  return dialog(
    'continueOffer',
    t('continue.failed'),
    t('continue.offer', { error: error.message, save: inWords(older, state) }),
    // Where the game's own loader has failed, the save may well be sound.
    ...(error.code === 'unknown' ? answers.reverse() : answers),
    ['cancel', { type: 'loading.cancel' }],
  );
}

/** The options of `continueButton`. */
export interface ContinueButtonOptions {
  /**
   * Shows the button on `Main`. Turn it off for a game that sends `save.continue` itself. By
   * default true.
   */
  button?: boolean;
}

/**
 * Adds a Continue button to the main menu, which loads the newest progress.
 *
 * @see docs/progress.md#continue
 */
export const continueButton = ({
  button: hasButton = true,
}: ContinueButtonOptions = {}): Feature<ContinueFields, ContinueEvent> =>
  defineFeature({
    id: 'continuing',
    machine: createContinuingMachine,
    needs: [SAVES],
    strings: english,
    view(snapshot, state): ContinueFields['continuing'] {
      const error = snapshot.matches('loading') && state.loading?.error;
      const { tried, file } = snapshot.context;
      const next = error ? newestIn(state.saves, tried, file) : newestIn(state.saves);
      const isOffering = Boolean(error && error.code !== 'missing-code' && next);
      return { next, isOffering };
    },
    entries: [
      {
        page: MAIN,
        order: 5,
        elements(state) {
          const progress = hasButton && state.continuing.next;
          const description = progress ? inWords(progress, state) : '';
          return [
            progress &&
              button('continue.title', next, { id: 'Continue', description, autofocus: true }),
          ];
        },
      },
    ],
    dialogs: (state) => [offer(state)],
    setup: () => ({ input: { hasButton } }),
  });
