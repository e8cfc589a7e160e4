// Gathers the `translations.ts` beside each `english.ts` into two downloads for each language.
import { builtInLanguages } from 'menu-machines/languages';
import { features } from './features.ts';

const sources = import.meta.glob('../../machines/**/translations.ts', {
  eager: true,
  import: 'default',
});

/** What a menu without saves can say. The rest is a download that such a menu never fetches. */
const withoutSaves = new Set(
  features
    .filter(({ menu }) => !menu.members.some(({ id }) => id === 'saves'))
    .flatMap(({ menu }) => Object.keys(menu.plan.strings)),
);

/** Each language has plural forms of its own. */
const keysOf = (strings) =>
  Object.keys(strings).map((key) => key.replace(/\.(zero|one|two|few|many|other)$/, ''));

function stringsIn(code) {
  const strings = new Map();
  for (const [path, translations] of Object.entries(sources)) {
    if (!translations[code]) throw new Error(`${path} has no ${code}.`);
    const keys = keysOf(translations[code]);
    const lacking = Object.values(translations)
      .flatMap(keysOf)
      .find((key) => !keys.includes(key));
    if (lacking) throw new Error(`${path} has no "${lacking}" in ${code}.`);
    for (const [key, text] of Object.entries(translations[code])) {
      if ((strings.get(key) ?? text) !== text)
        throw new Error(`${path} and another file translate "${key}" into ${code} differently.`);
      strings.set(key, text);
    }
  }
  return [...strings];
}

const moduleOf = (entries) =>
  `// Made from each feature's translations by \`npm run generate\`. Model-translated.\n\nexport default ${JSON.stringify(Object.fromEntries(entries), null, 2)};\n`;

/** By their paths in `machines/languages`. */
export const languageModules = () =>
  builtInLanguages().flatMap(({ code }) => {
    const [file, strings] = [`${code.toLowerCase()}.ts`, stringsIn(code)];
    return [
      [file, moduleOf(strings.filter(([key]) => withoutSaves.has(key)))],
      [`saves/${file}`, moduleOf(strings.filter(([key]) => !withoutSaves.has(key)))],
    ];
  });
