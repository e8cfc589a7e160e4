import { TypeFlags } from 'typescript/sync';
import { HELPERS } from './doc-comments.ts';
import {
  alternativesOf,
  eventsOf,
  functionsOf,
  isFunction,
  isList,
  propertiesOf,
  surfaceOf,
  valueTypeOf,
} from './types.ts';

const KINDS = [
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.NumberLike, 'number'],
];

const ENTRIES = [
  'index.ts',
  'machines/features/index.ts',
  'platform/browser/index.ts',
  'ui/index.ts',
];

/** These take options. The other functions take a menu, an element or a port. */
const WITH_OPTIONS = /^(create(Menu|MainMenu|BrowserPlatform)|jsonSave|mount|defineFeature)$/;

/** A game may hand over objects of its own here, with more properties than the menu reads. */
const OPEN =
  /^(menu|platform|remote|scenes|format|saveFormat|mods|clock|inspect|features|needs|brings|machine|schema|codec|elements|newGame|dialogs)$/;

const kindOfOne = (type) =>
  KINDS.find(([flag]) => type.flags & flag)?.[1] ?? (isFunction(type) && 'function');

/** `boolean`, `number` or `function` where the type allows nothing else, and otherwise 0. */
function kindOf(type) {
  const kinds = new Set(alternativesOf(type).map(kindOfOne));
  return (kinds.size === 1 && [...kinds][0]) || 0;
}

/** The names that are allowed in a value, each with what is allowed inside it, or else its kind. */
function namesIn({ name, type }, depth) {
  if (OPEN.test(name)) return 0;
  const records = alternativesOf(type)
    .map(propertiesOf)
    .filter((properties) => properties.length > 0);
  const [rule] = alternativesOf(type).flatMap((each) => valueTypeOf(each) ?? []);
  // Settings are the only records whose names are the game's and whose values are ours.
  if (rule && propertiesOf(rule).some((each) => each.name === 'default'))
    return { '*': namesIn({ name: '', type: rule }, 1) };
  if (depth === 0 || records.length === 0) return kindOf(type);
  return Object.fromEntries(records.flat().map((each) => [each.name, namesIn(each, depth - 1)]));
}

const VOCABULARY = 'machines/core/vocabulary.ts';

/** Mostly the view and the devices send these. */
const FROM_THE_VIEW = /^(input|element|binding)\./;

/** A required field that is missing shows at once, so only the optional ones are listed. */
function messageLines() {
  const features = [...functionsOf('machines/features/index.ts')]
    .filter(([name]) => !HELPERS.includes(name))
    .map(([, { result }]) => surfaceOf(result));
  const events = [...eventsOf(VOCABULARY, 'MenuEvent'), ...features.flatMap((each) => each.events)];
  const notices = [
    ...eventsOf(VOCABULARY, 'MenuNotice'),
    ...features.flatMap((each) => each.notices),
  ];
  const kindsOf = (fields) =>
    Object.fromEntries(fields.map(({ name, type }) => [name, isList(type) ? 'list' : 0]));
  const lines = events
    .map(({ name, fields }) => ({ name, fields: fields.filter(({ isOptional }) => isOptional) }))
    .filter(({ name, fields }) => fields.length > 0 && !FROM_THE_VIEW.test(name))
    .map(({ name, fields }) => `  '${name}': ${JSON.stringify(kindsOf(fields))},\n`);
  const names = [...new Set(notices.map(({ name }) => name))].sort();
  return `export const EVENT_FIELDS = {\n${[...new Set(lines)].sort().join('')}} as const;\n\nexport const NOTICES = ${JSON.stringify(names)};\n`;
}

export function optionNamesModule() {
  const lines = ENTRIES.flatMap((path) =>
    [...functionsOf(path)].flatMap(([name, { parameters }]) => {
      if (!path.includes('features') && !WITH_OPTIONS.test(name)) return [];
      const names = parameters.map((parameter) => namesIn(parameter, 2));
      return names.some(Boolean) ? `  ${name}: ${JSON.stringify(names)},\n` : [];
    }),
  );
  return `// Made from the types by \`npm run generate\`.\n\nexport const OPTION_NAMES = {\n${lines.sort().join('')}} as const;\n\n${messageLines()}`;
}
