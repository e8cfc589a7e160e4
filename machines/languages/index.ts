import type { Strings } from '../core/text/text.ts';
import type { Language } from '../features/settings/language/index.ts';

type Load = () => Promise<{ default: Strings }>;

const translations = [
  ['DE', 'de', 'Deutsch', () => import('./de.ts'), () => import('./saves/de.ts')],
  ['ES', 'es', 'Español', () => import('./es.ts'), () => import('./saves/es.ts')],
  ['FR', 'fr', 'Français', () => import('./fr.ts'), () => import('./saves/fr.ts')],
  [
    'PT-BR',
    'pt-BR',
    'Português (Brasil)',
    () => import('./pt-br.ts'),
    () => import('./saves/pt-br.ts'),
  ],
  ['RU', 'ru', 'Русский', () => import('./ru.ts'), () => import('./saves/ru.ts')],
  ['JA', 'ja', '日本語', () => import('./ja.ts'), () => import('./saves/ja.ts')],
  ['ZH-CN', 'zh-CN', '简体中文', () => import('./zh-cn.ts'), () => import('./saves/zh-cn.ts')],
  ['ZH-TW', 'zh-TW', '繁體中文', () => import('./zh-tw.ts'), () => import('./saves/zh-tw.ts')],
  ['AR', 'ar', 'العربية', () => import('./ar.ts'), () => import('./saves/ar.ts')],
] as const;

type Code = (typeof translations)[number][0];

/**
 * The built-in pages in nine more languages, each loaded on demand. Given a list of codes,
 * or the game's own strings by code, it offers just those languages.
 *
 * @example
 * createMainMenu({ platform, scenes, languages: builtInLanguages({ DE: () => import('./de.js') }) });
 */
export function builtInLanguages(wanted?: Partial<Record<Code, Load>> | Code[]): Language[] {
  const gameStrings = Array.isArray(wanted) ? undefined : wanted;
  const codes = Array.isArray(wanted) ? wanted : wanted && Object.keys(wanted);
  return translations
    .filter(([code]) => codes?.includes(code) ?? true)
    .map(([code, locale, name, loadEngine, loadSaves]) => ({
      code,
      locale,
      name,
      dir: code === 'AR' ? 'rtl' : 'ltr',
      async load(english) {
        // More than half of the strings are about saves, which many games do without.
        const hasSaves = !english || 'saves.title' in english;
        const engine = loadEngine();
        const rare = engine.then(({ loadRare }) => loadRare(english));
        const loads = [engine, rare, hasSaves ? loadSaves() : undefined, gameStrings?.[code]?.()];
        return Object.assign({}, ...(await Promise.all(loads)).map((loaded) => loaded?.default));
      },
    }));
}
