import { defineFeature } from '../../../core/define-feature.ts';
import { describeAny, type ErrorView } from '../../../core/errors/failure.ts';
import type { Feature } from '../../../core/feature.types.ts';
import { languageServices } from './language.services.ts';
import type { Page } from '../../../core/pages/element.types.ts';
import { MAIN } from '../../../core/pages/page-ids.ts';
import { dialog, linkOn, reloadAnswer } from '../../../core/pages/parts.ts';
import type { Need } from '../../../core/seams.ts';
import { t } from '../../../core/text/text.ts';
import { settings } from '../settings/index.ts';
import { english as strings } from './english.ts';
import { languageMachine } from './language.machine.ts';
import { english, type Language, matchLanguage } from './languages.ts';

export { languageMachine } from './language.machine.ts';
export { languageServices } from './language.services.ts';
export { english, type Language, localeChain } from './languages.ts';

/** The feature `language`, which offers the languages that the player can choose from. */
export const LANGUAGE: Need<readonly Language[]> = { id: 'language' };

export interface LanguageFields {
  /** Why the chosen language could not be loaded, or null. The previous language stays in use. */
  languageError: ErrorView | null;
}

/** Closes the message that a language could not be loaded. */
type Dismiss = { type: 'language.dismiss' };

declare module '../../../core/vocabulary.ts' {
  interface KnownEvents {
    language: Dismiss;
  }
  interface KnownFields extends LanguageFields {}
  interface KnownPages {
    language: 'Language';
  }
}

const languagePage = (languages: readonly Language[]): Page => ({
  id: 'Language',
  title: t('language.title'),
  elements: [
    {
      type: 'list',
      id: 'Language',
      name: t('language.title'),
      setting: 'Language',
      options: languages.map(({ code, name }) => ({ value: code, label: name })),
    },
  ],
});

/** The options of `language`. */
export interface LanguageOptions {
  /** Adds the Language page even if English is the only language. By default false. */
  always?: boolean;
}

/**
 * Lets the player choose among these languages and English. The menu starts in the stored language,
 * or else the system's. With only English there is no Language page, unless `always` is set.
 *
 * @param others The languages on offer besides English, such as `builtInLanguages()`.
 * @see docs/menu.md#languages
 * @example
 * language(builtInLanguages());
 */
export function language(
  others: readonly Language[],
  { always = false }: LanguageOptions = {},
): Feature<
  LanguageFields & {
    settings: {
      /** The `code` of the chosen language. Change it with `settings.change`. */
      readonly Language: string;
    };
  },
  Dismiss
> {
  const languages = [...new Map([english, ...others].map((each) => [each.code, each])).values()];
  const hasPage = always || languages.length > 1;

  return defineFeature({
    id: 'language',
    machine: languageMachine,
    needs: [settings()],
    strings,
    settings: (platform) => ({
      Language: {
        default: matchLanguage(languages, platform.locales()).code,
        options: languages.map(({ code }) => code),
      },
    }),
    view({ context }) {
      const {
        code,
        locale,
        dir = 'ltr',
      } = languages.find(({ code }) => code === context.code) ?? english;
      return { code, locale, dir };
    },
    fields: {
      languageError: ({ context }, { translate }) => describeAny(context.error, translate),
    },
    supplies: { translations: ({ context }) => context.strings },
    pages: hasPage ? [languagePage(languages)] : [],
    entries: (hasPage ? [MAIN, 'Settings'] : []).map((page) =>
      linkOn(page, 70, 'Language', 'language.title'),
    ),
    dialogs: ({ languageError: error }) => [
      error &&
        dialog('languageFailure', t('language.failed'), error.message, reloadAnswer(error), [
          'ok',
          { type: 'language.dismiss' },
        ]),
    ],
    setup: ({ strings: english }) => ({
      ...languageServices({ languages, english }),
      offers: languages,
    }),
  });
}
