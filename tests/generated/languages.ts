// Gathers the `translations.ts` beside each `english.ts` into three downloads for each language, and one that all share.
import { builtInLanguages } from 'menu-machines/languages';
import { features } from './features.ts';

const sources = import.meta.glob('../../machines/**/translations.ts', {
  eager: true,
  import: 'default',
});

/** Few games have these features, so their strings are a download of their own. */
const ARCADE = ['touchControls', 'players', 'highScores', 'achievements'];
/** These have few strings, so all languages share one download, and a build gets one file more. */
const ONLINE = ['cloudSync', 'portal'];

const keysUsedBy = (some) => new Set(some.flatMap(({ menu }) => Object.keys(menu.plan.strings)));
const keysOfAll = (names) => keysUsedBy(features.filter(({ name }) => names.includes(name)));
const others = features.filter(({ name }) => ![...ARCADE, ...ONLINE].includes(name));
const [usual, ofArcade, ofOnline] = [keysUsedBy(others), keysOfAll(ARCADE), keysOfAll(ONLINE)];
const inArcade = (key) => ofArcade.has(key) && !usual.has(key);
const inOnline = (key) => ofOnline.has(key) && !usual.has(key);
const exportNameOf = (code) => code.replace('-', '_');

/** What a menu without saves can say. The rest is a download that such a menu never fetches. */
const withoutSaves = keysUsedBy(
  others.filter(({ menu }) => !menu.members.some(({ id }) => id === 'saves')),
);

/** Only a menu in another language learns where those two downloads are. */
const rareLoader = (file, code) => `
/** The strings of the features that few games have, if the menu has any of those. */
export async function loadRare(english?: object) {
  const has = (...keys: string[]) => keys.some((key) => !english || key in english);
  const [arcade, online] = await Promise.all([
    has('touch.mirror', 'players.without', 'scores.rank', 'achievements.toast') ? import('./arcade/${file}') : undefined,
    has('sync.keepBoth', 'portal.nearlyFull') ? import('./online.ts') : undefined,
  ]);
  return { default: { ...arcade?.default, ...online?.${exportNameOf(code)} } };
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

const HEADING =
  "// Made from each feature's translations by `npm run generate`. Model-translated.\n";
const literalOf = (entries) => JSON.stringify(Object.fromEntries(entries), null, 2);
const moduleOf = (entries) => `${HEADING}\nexport default ${literalOf(entries)};\n`;

const onlineExport = ({ code }) =>
  `export const ${exportNameOf(code)} = ${literalOf(stringsIn(code).filter(([key]) => inOnline(key)))};\n`;

/** By their paths in `machines/languages`. */
export const languageModules = () => [
  ['online.ts', [HEADING, ...builtInLanguages().map(onlineExport)].join('\n')],
  ...builtInLanguages().flatMap(({ code }) => {
    const [file, strings] = [`${code.toLowerCase()}.ts`, stringsIn(code)];
    return [
      [file, moduleOf(strings.filter(([key]) => withoutSaves.has(key))) + rareLoader(file, code)],
      [`arcade/${file}`, moduleOf(strings.filter(([key]) => inArcade(key)))],
      [
        `saves/${file}`,
        moduleOf(
          strings.filter(([key]) => !withoutSaves.has(key) && !inArcade(key) && !inOnline(key)),
        ),
      ],
    ];
  }),
];
