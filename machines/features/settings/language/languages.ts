import type { Strings } from '../../../core/text/text.ts';

/** A language that the player can choose, and how to fetch its strings. */
export interface Language {
  /** The value that is stored in the `Language` setting, such as `DE` or `ZH-CN`. */
  code: string;
  /** A BCP 47 tag, for `lang`, `Intl` and matching the system's language. */
  locale: string;
  /** The language's name for itself. */
  name: string;
  /** The direction of the language's text. By default `ltr`. */
  dir?: 'ltr' | 'rtl';
  /**
   * Fetches the language's strings by key. `english` has every string that the menu uses, so that
   * it can fetch only those.
   */
  load?(english?: Strings): Promise<Strings>;
}

export const english: Language = { code: 'EN', locale: 'en', name: 'English' };

function scriptOf(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The first wanted locale that is on offer. Comparing scripts makes `zh-HK` find `zh-TW`. */
export function matchLanguage(languages: readonly Language[], wanted: readonly string[]): Language {
  for (const tag of wanted) {
    const script = scriptOf(tag);
    const match =
      languages.find(({ locale }) => locale.toLowerCase() === tag.toLowerCase()) ??
      languages.find(({ locale }) => script && scriptOf(locale) === script);
    if (match) return match;
  }
  return english;
}

/** The languages to look in, the most general first: `en`, `pt`, then `pt-BR`. */
export const localeChain = (languages: readonly Language[], language: Language): Language[] =>
  languages
    .filter(({ locale }) => locale === 'en' || `${language.locale}-`.startsWith(`${locale}-`))
    .sort(
      (a, b) =>
        Number(b.locale === 'en') - Number(a.locale === 'en') || a.locale.length - b.locale.length,
    );
