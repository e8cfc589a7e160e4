import { own } from '../json.ts';
import { memo } from '../memo.ts';
import { fillIn, type Params } from './fill-in.ts';

export type { Params };

/** Texts by key, in one language. */
export type Strings = Readonly<Record<string, string>>;

/** A string to look up in the player's language. */
export interface Message {
  key: string;
  params?: Params;
}

/** A plain string is shown as it is, so a player's own words are never taken for a key. */
export type Text = string | Message;

/** Gives a text in the player's language. */
export type Translate = (text: Text) => string;

/**
 * Names a string of the language files. With a `count`, it may have plural forms in its place:
 * `<key>.other`, and whichever of `zero`, `one`, `two`, `few` and `many` the language needs.
 *
 * @example
 * t('gems', { count: 1200 }); // with 'gems.other': '{count, number} gems', it reads "1,200 gems"
 */
export const t = (key: string, params?: Params): Message => ({ key, params });

/** The wording that these strings have for a message, if any. */
export function templateIn(strings: Strings | undefined, locale: string, { key, params }: Message) {
  // `$form` picks another wording, `<key>.<form>`, where the language has it.
  const plain = (params?.$form && own(strings, `${key}.${params.$form}`)) || own(strings, key);
  const count = params?.count;
  if (plain !== undefined || typeof count !== 'number') return plain;
  const form = new Intl.PluralRules(locale).select(count);
  return own(strings, `${key}.${form}`) ?? own(strings, `${key}.other`);
}

export const createTranslator =
  (
    english: { strings: Strings },
    locale: string,
    translations?: Strings,
    prepare: (template: string) => string = String,
  ): Translate =>
  (text) => {
    if (typeof text === 'string') return text;
    const inEnglish = templateIn(english.strings, 'en', text);
    return fillIn(
      prepare(templateIn(translations, locale, text) ?? inEnglish ?? text.key),
      text.params,
      locale,
    );
  };

/** Returns a function that writes 0.8 as 80%. */
export const percentIn = memo(
  (locale: string): ((share: number) => string) =>
    new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 2 }).format,
);
