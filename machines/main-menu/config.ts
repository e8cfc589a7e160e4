import { type Action, menuActions } from '../core/input/bindings.ts';
import { englishStrings } from '../core/text/english.ts';
import type { Strings } from '../core/text/text.ts';
import { english, type Language, matchLanguage } from '../features/language/languages.ts';
import type { SettingRules } from '../features/settings/setting-rules.ts';
import type { FullOptions } from './options.ts';

/** The options, checked, with the engine's own entries merged into their lists. */
export interface Config<Save = unknown> extends Omit<FullOptions<Save>, 'title'> {
  title: { text: string; accent?: string; cursor?: boolean };
  languages: readonly Language[];
  actions: readonly Action[];
  strings: Strings;
  settings: SettingRules;
}

/** Later entries replace earlier ones with the same key, in their place. */
const merge = <T>(key: (item: T) => string, ...items: T[]) => [
  ...new Map(items.map((item) => [key(item), item])).values(),
];

function check({ platform, scenes, readyAt = 1, pages = [] }: FullOptions<never>) {
  if (!platform?.saves) {
    throw new TypeError(
      'createMainMenu needs a platform, such as createBrowserPlatform() from "menu-machines/browser".',
    );
  }
  if (typeof scenes?.load !== 'function')
    throw new TypeError('createMainMenu needs scenes with a load function.');
  if (!(readyAt > 0)) throw new RangeError(`readyAt must be above 0, not ${readyAt}.`);
  const twice = pages.find(({ id }, index) => pages.findIndex((page) => page.id === id) < index);
  if (twice) throw new Error(`Two pages have the id "${twice.id}".`);
}

export function configure<Save>(options: FullOptions<Save>): Config<Save> {
  check(options as FullOptions<never>);
  const { title = '', platform } = options;
  const languages = merge(({ code }) => code, english, ...(options.languages ?? []));
  return {
    ...options,
    title: typeof title === 'string' ? { text: title } : title,
    languages,
    actions: merge(
      ({ id }) => id,
      ...(options.actions ?? []),
      ...menuActions,
      ...(options.actions ?? []),
    ),
    strings: { ...englishStrings, ...options.strings },
    settings: {
      Language: {
        default: matchLanguage(languages, platform.locales()).code,
        options: languages.map(({ code }) => code),
      },
      TutorialVersion: { default: -1 },
      Bindings: { default: {} },
      ...options.settings,
    },
  };
}
