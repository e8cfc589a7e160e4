import { defineFeature } from '../../../core/define-feature.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { button, dialog } from '../../../core/pages/parts.ts';
import { t } from '../../../core/text/text.ts';
import type { MenuState } from '../../../core/vocabulary.ts';
import { settings } from '../../settings/settings/index.ts';
import { LOADING } from '../loading/index.ts';
import { english } from './english.ts';
import { tutorialMachine } from './tutorial.machine.ts';
import { tutorialServices } from './tutorial.services.ts';

export { tutorialMachine } from './tutorial.machine.ts';
export { tutorialServices } from './tutorial.services.ts';

export interface TutorialFields {
  /** The player is being asked whether to take the tutorial. */
  tutorialPrompt: boolean;
}

type Continuing = { continuing?: { next: { kind?: string } | null } };
type Answer =
  /** Loads the scene `Tutorial`, and stores that the player has accepted this version. */
  | { type: 'tutorial.accept' }
  /** Closes the prompt. The player is asked again at the next start. */
  | { type: 'tutorial.dismiss' };
/** The player has accepted the tutorial. */
type Accepted = { type: 'tutorial.accepted' };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    tutorial: Answer;
  }
  interface KnownNotices {
    tutorial: Accepted;
  }
  interface KnownFields extends TutorialFields {}
}

const accept = { type: 'tutorial.accept' } as const;

/** Someone who began without the tutorial, and comes back to an autosave, wants Continue first. */
const hasSkippedTutorial = ({ settings, continuing }: Pick<MenuState, 'settings'> & Continuing) =>
  Number(settings.TutorialVersion) < 0 && continuing?.next?.kind === 'autosave';

/**
 * Offers new players a tutorial: the scene named `Tutorial`. A player is asked at start-up until
 * they accept, and again when `version` is raised. Without a version there is no prompt and no
 * button, and the feature only answers `tutorial.accept`.
 *
 * @see docs/shell.md#title-about-tutorial-and-exit
 * @example
 * tutorial({ version: 1 });
 */
export const tutorial = ({
  version,
}: {
  /**
   * The tutorial's version. Players who have not accepted this version are asked, so raise it to
   * ask again.
   */
  version: number | undefined;
}): Feature<
  TutorialFields & {
    settings: {
      /** The version that the player last accepted, or -1 if they never have. */
      readonly TutorialVersion: number;
    };
  },
  Answer,
  Accepted
> =>
  defineFeature({
    id: 'tutorial',
    machine: tutorialMachine,
    needs: [LOADING, settings()],
    strings: english,
    settings: { TutorialVersion: { default: -1 } },
    fields: {
      tutorialPrompt: ({ value }, state) => value === 'prompting' && !hasSkippedTutorial(state),
    },
    entries: [
      {
        page: MAIN,
        order: 40,
        elements: [version !== undefined && button('tutorial.title', accept, { id: 'Tutorial' })],
      },
    ],
    dialogs: (state) => [
      state.tutorialPrompt &&
        state.stack.at(-1) === MAIN &&
        dialog(
          'tutorialPrompt',
          t('tutorial.title'),
          t('tutorial.prompt'),
          ['tutorial.accept', accept],
          ['tutorial.dismiss', { type: 'tutorial.dismiss' }],
        ),
    ],
    setup: ({ platform, hasTag, getState }) => ({
      ...tutorialServices({ platform }),
      input: { version: version ?? -1 },
      guards: {
        mayLoad: () => !hasTag('loading'),
        isPassedBy: () => hasSkippedTutorial(getState()),
      },
    }),
  });
