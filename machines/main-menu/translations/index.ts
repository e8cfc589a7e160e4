import type { Strings } from '../../core/text/text.ts';
import type { Language } from '../../features/language/languages.ts';

type Load = () => Promise<{ default: Strings }>;

const translations = [
  ['DE', 'de', 'Deutsch', () => import('./de.ts')],
  ['ES', 'es', 'Español', () => import('./es.ts')],
  ['FR', 'fr', 'Français', () => import('./fr.ts')],
  ['PT-BR', 'pt-BR', 'Português (Brasil)', () => import('./pt-br.ts')],
  ['RU', 'ru', 'Русский', () => import('./ru.ts')],
  ['JA', 'ja', '日本語', () => import('./ja.ts')],
  ['ZH-CN', 'zh-CN', '简体中文', () => import('./zh-cn.ts')],
  ['ZH-TW', 'zh-TW', '繁體中文', () => import('./zh-tw.ts')],
  ['AR', 'ar', 'العربية', () => import('./ar.ts')],
] as const;

type Code = (typeof translations)[number][0];

/**
 * The built-in pages in nine more languages, each loaded on demand. Given the game's own strings
 * by code, it offers just those languages.
 *
 * @example
 * createMainMenu({ platform, scenes, languages: builtInLanguages({ DE: () => import('./de.js') }) });
 */
export function builtInLanguages(gameStrings?: Partial<Record<Code, Load>>): Language[] {
  return translations
    .filter(([code]) => !gameStrings || code in gameStrings)
    .map(([code, locale, name, loadEngine]) => ({
      code,
      locale,
      name,
      dir: code === 'AR' ? 'rtl' : 'ltr',
      async load() {
        const [engine, game] = await Promise.all([loadEngine(), gameStrings?.[code]?.()]);
        return { ...engine.default, ...game?.default };
      },
    }));
}
