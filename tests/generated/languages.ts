// Gathers the `translations.ts` beside each `english.ts` into four downloads for each language.
import { builtInLanguages } from 'menu-machines/languages';
import { features } from './features.ts';

const sources = import.meta.glob('../../machines/**/translations.ts', {
  eager: true,
  import: 'default',
});

/** Few games have these features, so their strings are downloads of their own. */
const RARE = {
  arcade: ['touchControls', 'players', 'highScores', 'achievements'],
  online: ['cloudSync', 'portal'],
};

const keysUsedBy = (some) => new Set(some.flatMap(({ menu }) => Object.keys(menu.plan.strings)));
const others = features.filter(({ name }) => !Object.values(RARE).flat().includes(name));
const usual = keysUsedBy(others);
const rareKeys = Object.entries(RARE).map(([folder, names]) => [
  folder,
  keysUsedBy(features.filter(({ name }) => names.includes(name))),
]);
const rareFolderOf = (key) => !usual.has(key) && rareKeys.find(([, keys]) => keys.has(key))?.[0];

/** What a menu without saves can say. The rest is a download that such a menu never fetches. */
const withoutSaves = keysUsedBy(
  others.filter(({ menu }) => !menu.members.some(({ id }) => id === 'saves')),
);

/** Only a menu that is in another language learns where the rare downloads are. */
const rareLoader = (file) => `
/** The strings of the features that few games have, if the menu has any of those. */
export async function loadRare(english?: object) {
  const has = (...keys: string[]) => keys.some((key) => !english || key in english);
  const [arcade, online] = await Promise.all([
    has('touch.mirror', 'players.without', 'scores.rank', 'achievements.toast') ? import('./arcade/${file}') : undefined,
    has('sync.keepBoth', 'portal.nearlyFull') ? import('./online/${file}') : undefined,
  ]);
  return { default: { ...arcade?.default, ...online?.default } };
}
`;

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
      [file, moduleOf(strings.filter(([key]) => withoutSaves.has(key))) + rareLoader(file)],
      ...Object.keys(RARE).map((folder) => [
        `${folder}/${file}`,
        moduleOf(strings.filter(([key]) => rareFolderOf(key) === folder)),
      ]),
      [
        `saves/${file}`,
        moduleOf(strings.filter(([key]) => !withoutSaves.has(key) && !rareFolderOf(key))),
      ],
    ];
  });
