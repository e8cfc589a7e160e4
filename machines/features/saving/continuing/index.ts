import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { type Answer, button, dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { factsFormat, nameOf, type Progress } from '../saves/rows.ts';
import { type ContinueEvent, continuingMachine, continuingSetup } from './continuing.machine.ts';
import { english } from './english.ts';
import { idOf, newestIn } from './newest.ts';

export interface ContinueFields {
  continuing: {
    /** What `save.continue` would load now. */
    next: Progress | null;
    /** The newest could not be loaded, and `next` is on offer in its place. */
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

/** Answers `save.continue`, and unless `button` is false puts Continue first on `Main`. */
export const continuing = ({
  button: hasButton = true,
} = {}): Feature<ContinueFields, ContinueEvent> =>
  defineFeature({
    id: 'continuing',
    machine: continuingMachine,
    needs: ['saves'],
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
    setup: ({ getState, hasTag }) => ({
      input: { hasButton },
      guards: {
        isListCurrent: () => !hasTag('saving') && getState().saves.status !== 'scanning',
        mayLoad: () => getState().loading?.error !== null,
        hasLoadFailed: () => Boolean(getState().loading?.error),
      },
      actions: {
        choose: continuingSetup.assign(({ context: { tried, file: only } }) => {
          const newest = newestIn(getState().saves, tried, only);
          if (!newest) return { choice: null };
          const { file, from } = newest;
          return { choice: { file, ...(from && { from }) }, tried: [...tried, idOf(newest)] };
        }),
      },
    }),
  });
