import type { AnyMenu } from '../../../machines/core/menu.types.ts';
import { internalsOf } from '../../../machines/core/runtime/internals.ts';
import { coreStrings } from '../../../machines/core/text/english.ts';
import type { Strings } from '../../../machines/core/text/text.ts';
import {
  english,
  LANGUAGE,
  localeChain,
} from '../../../machines/features/settings/language/index.ts';
import { offerOf } from '../elements.ts';
import type { Finding } from './finding.ts';

/** Each language has its own plural forms, so only `other` is required of all. */
const PLURAL_FORM = /\.(zero|one|two|few|many|other)$/;

const namesIn = (template = '') => [...template.matchAll(/\{(\w+)/g)].map(([, name]) => name);
const templateOf = (strings: Strings, key: string) =>
  strings[key] ?? strings[`${key}.other`] ?? strings[`${key}.many`];

export const languagesOf = (menu: AnyMenu) => offerOf(menu, LANGUAGE) ?? [english];

/** Returns a function that checks the keys that a menu has used. Each key is checked only once. */
export async function createTranslationCheck(menu: AnyMenu) {
  const { strings: watched, features } = internalsOf(menu).plan;
  const languages = languagesOf(menu);
  // A spread would count as a use of every key.
  const inEnglish = Object.fromEntries(
    Object.getOwnPropertyNames(watched).map((key) => [key, watched[key]]),
  );
  const all = await Promise.all(
    languages.map(async (language) => {
      const isEnglish = language.locale === 'en';
      const chain = localeChain(languages, language).filter(
        ({ locale }) => isEnglish || locale !== 'en',
      );
      const loaded = await Promise.all(chain.map((link) => link.load?.()));
      const strings: Strings = Object.assign(
        Object.create(null),
        isEnglish && inEnglish,
        ...loaded,
      );
      return { code: language.code, strings };
    }),
  );
  const checked = new Set<string>();
  const enginesKeys = new Set(
    [
      coreStrings,
      ...features.filter((each) => !each.isGameOwned).map((each) => each.strings),
    ].flatMap(Object.keys),
  );

  function faultsOf(key: string): Omit<Finding, 'page'>[] {
    const lacking = all
      .filter(({ strings }) => templateOf(strings, key) === undefined)
      .map(({ code }) => code)
      .join(', ');
    if (lacking)
      return [
        {
          kind: 'missing-translation',
          what: `"${key}" is missing in ${lacking}.`,
          key,
          languages: lacking,
          isEngines: enginesKeys.has(key) || enginesKeys.has(`${key}.other`),
        },
      ];
    const wanted = namesIn(templateOf(all[0]?.strings ?? {}, key));
    return all.flatMap(({ code, strings }) => {
      const template = templateOf(strings, key);
      const names = namesIn(templateOf(strings, key));
      const stray = names.find((name) => !wanted.includes(name));
      const lost = wanted.find((name) => !names.includes(name));
      const fault = stray
        ? `has {${stray}}, which its English has not`
        : lost
          ? `lacks {${lost}}`
          : !template?.trim() && 'is empty';
      return fault ? { kind: 'unfinished-text', what: `"${key}" in ${code} ${fault}.` } : [];
    });
  }

  return (usedKeys: ReadonlySet<string>) =>
    [...usedKeys].flatMap((key) => {
      const isForm = PLURAL_FORM.test(key) && usedKeys.has(key.replace(PLURAL_FORM, ''));
      return isForm || checked.has(key) || !checked.add(key) ? [] : faultsOf(key);
    });
}

/** Makes one finding of the engine's strings that the same languages lack. */
export function groupEngineStrings<Found extends Finding>(findings: readonly Found[]): Found[] {
  const groups = new Map<string, [Found, ...Found[]]>();
  for (const finding of findings.filter(({ isEngines }) => isEngines)) {
    const { languages = '' } = finding;
    groups.set(languages, [...(groups.get(languages) ?? []), finding] as [Found, ...Found[]]);
  }
  return [...groups].map(([languages, group]) => {
    const keys = group.map(({ key }) => `"${key}"`).join(', ');
    const what = `${group.length} of the engine's strings are missing in ${languages}. They are ${keys}.`;
    return group.length > 1 ? { ...group[0], what } : group[0];
  });
}
