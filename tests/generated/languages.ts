// Gathers the `translations.ts` beside each `english.ts` into three downloads for each language.
import { builtInLanguages } from 'menu-machines/languages';
import { features } from './features.ts';

const sources = import.meta.glob('../../machines/**/translations.ts', {
  eager: true,
  import: 'default',
});

/** Few games have these features, so their strings are a download of their own. */
const ARCADE = ['touchControls', 'players', 'highScores', 'achievements'];

const keysUsedBy = (some) => new Set(some.flatMap(({ menu }) => Object.keys(menu.plan.strings)));
const others = features.filter(({ name }) => !ARCADE.includes(name));
const withoutArcade = keysUsedBy(others);
const ofAll = keysUsedBy(features);
const inArcade = (key) => ofAll.has(key) && !withoutArcade.has(key);

/** What a menu without saves can say. The rest is a download that such a menu never fetches. */
const withoutSaves = keysUsedBy(
  others.filter(({ menu }) => !menu.members.some(({ id }) => id === 'saves')),
);

/** Only a menu that needs it learns where the third download is. */
const arcadeLoader = (file) => `
/** The strings of touch controls, players, scores and achievements, if the menu has any of those. */
export const loadArcade = (english?: object) =>
  ['touch.mirror', 'players.without', 'scores.rank', 'achievements.toast'].some((key) => !english || key in english)
    ? import('./arcade/${file}')
    : undefined;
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
      [file, moduleOf(strings.filter(([key]) => withoutSaves.has(key))) + arcadeLoader(file)],
      [`arcade/${file}`, moduleOf(strings.filter(([key]) => inArcade(key)))],
      [
        `saves/${file}`,
        moduleOf(strings.filter(([key]) => !withoutSaves.has(key) && !inArcade(key))),
      ],
    ];
  });
