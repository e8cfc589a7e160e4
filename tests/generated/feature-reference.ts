import { dirname } from 'node:path';
import { toMermaid } from 'menu-machines/inspector';
import { features, makerOf } from './features.ts';
import {
  eventTable,
  partsOf,
  propertyTable,
  recordTables,
  withInlineParts,
  withParts,
} from './type-tables.ts';
import { functionsOf, surfaceOf } from './types.ts';

const NOTE = '<!-- Made from the code by `npm run generate`. -->';
const inCode = (items) => [...new Set(items)].map((item) => `\`${item}\``).join(', ');
const firstSentence = (doc) => doc.split(/(?<=\.) /)[0];

/** The other exported features that join a menu with this one. */
const bringsOf = ({ name, brought }) =>
  brought.flatMap(({ id }) => makerOf(id)?.name ?? []).filter((other) => other !== name);

const signatures = functionsOf('machines/features/index.ts');
const section = (title, ...blocks) =>
  blocks.some(Boolean) ? [`## ${title}`, ...blocks.filter(Boolean)] : [];

// A parameter that is taken apart has no name of its own.
const isOptions = ({ name }) => name.startsWith('__') || name === 'options';

const isInOtherFolder = ({ path }, feature) =>
  features.some((other) => other !== feature && path?.includes(`/${dirname(other.path)}/`));

/** What other features declare, such as those that it brings, is on their own pages. */
function ownSurfaceOf(feature) {
  const others = bringsOf(feature).map((name) => surfaceOf(signatures.get(name).result));
  const surface = surfaceOf(signatures.get(feature.name).result);
  const isOwn = (kind) => (item) =>
    !isInOtherFolder(item, feature) &&
    !others.some((other) =>
      other[kind].some(({ name, text }) => name === item.name && text === item.text),
    );
  const isSet = feature.parts.every(
    ({ machine, createMachine, brings }) => !machine && !createMachine && brings.length > 3,
  );
  return Object.fromEntries(
    Object.entries(surface).map(([kind, items]) => [kind, isSet ? [] : items.filter(isOwn(kind))]),
  );
}

function callOf(name) {
  const { parameters } = signatures.get(name);
  const named = parameters.map((each) => (isOptions(each) ? 'options' : each.name));
  return `${name}(${named.join(', ')})`;
}

/** The tables of what a feature takes and gives. */
function tablesOf(feature) {
  const { parameters } = signatures.get(feature.name);
  const given = parameters
    .filter((each) => !isOptions(each))
    .flatMap((each) => withParts({ ...each, doc: feature.params[each.name] ?? '' }));
  const options = parameters.filter(isOptions).flatMap(partsOf).flatMap(withInlineParts);
  const { fields, events, notices } = ownSurfaceOf(feature);
  const view = fields.flatMap(withParts);
  const carried = [...events, ...notices].flatMap((event) => event.fields);
  return [
    ...section('Arguments', propertyTable('Argument', given)),
    ...section('Options', propertyTable('Option', options)),
    ...section('Events for `menu.send`', eventTable(events)),
    ...section('Notices for `menu.on`', eventTable(notices)),
    ...section('View fields', propertyTable('Field', view)),
    ...section('Types', ...recordTables([...given, ...options, ...carried, ...view])),
  ];
}

function pageOf(feature) {
  const { name, doc, see, example, parts, lacks, menu } = feature;
  const own = parts.filter(({ id, shared }) => (makerOf(id)?.name ?? (!shared && name)) === name);
  const members = menu.members.filter(({ id }) => own.some((part) => part.id === id));
  const links = (names) =>
    [...new Set(names)].map((each) => `[\`${each}\`](${each}.md)`).join(', ');
  // A setting that the example itself names is the game's.
  const isBuiltIn = (key) => !example.match(/\w+/g)?.includes(key.split('.').at(-1));
  const lists = {
    Call: inCode([callOf(name)]),
    'Add these too': links(lacks),
    'It adds these by itself': links(bringsOf(feature)),
    Pages: inCode(own.flatMap(({ pages }) => pages(menu.plan).map(({ id }) => id))),
    Settings: inCode(
      own.flatMap(({ settings }) => Object.keys(settings(menu.plan.platform))).filter(isBuiltIn),
    ),
    Actions: inCode(own.flatMap(({ actions }) => actions.map(({ id }) => id))),
  };
  const bullets = Object.entries(lists).flatMap(([label, items]) =>
    items ? `- **${label}:** ${items}` : [],
  );
  const charts = members.flatMap(({ logic }) =>
    logic ? `\`\`\`mermaid\n${toMermaid(logic)}\`\`\`` : [],
  );
  return [
    `# ${name}\n\n${NOTE}`,
    see ? `${doc} See [how to use it](${see.replace('docs/', '../')}).` : doc,
    bullets.join('\n'),
    ...tablesOf(feature),
    ...section('Statechart', ...charts),
  ];
}

const optionsOf = (path, name, index = 0) => partsOf(functionsOf(path).get(name).parameters[index]);
const coreOptions = optionsOf('index.ts', 'createMenu');
const isOfPreset = ({ name }) => !coreOptions.some((core) => core.name === name);
const optionTable = (options) => propertyTable('Option', options);

/** For the manual's pages, by the name of the comment that marks each place. */
export const optionTables = {
  'createMenu table': optionTable(coreOptions),
  'createMainMenu table': optionTable(optionsOf('index.ts', 'createMainMenu').filter(isOfPreset)),
  'delays table': propertyTable(
    'Delay',
    partsOf(coreOptions.find(({ name }) => name === 'delays')),
  ),
  'jsonSave table': optionTable(optionsOf('index.ts', 'jsonSave')),
  'mount table': optionTable(optionsOf('ui/index.ts', 'mount', 2)),
  'createBrowserPlatform table': optionTable(
    optionsOf('platform/browser/index.ts', 'createBrowserPlatform'),
  ),
};

/** A table for each group of features. `folder` leads to the reference from the page that has them. */
export const featureTables = (folder) =>
  [...new Set(features.map(({ group }) => group))]
    .map((group) =>
      [
        `| ${group[0].toUpperCase()}${group.slice(1)} | What it does | Needs | Brings |`,
        '|---|---|---|---|',
        ...features
          .filter((feature) => feature.group === group)
          .map((feature) => {
            const { name, doc, lacks } = feature;
            return `| [\`${name}\`](${folder}${name}.md) | ${firstSentence(doc)} | ${inCode(lacks)} | ${inCode(bringsOf(feature))} |`;
          }),
      ].join('\n'),
    )
    .join('\n\n');

const index = () => [
  `# Reference\n\n${NOTE}`,
  'Each of these comes from `menu-machines/features`. Its page lists its options, events and view fields, and draws its statechart. A name that ends in `?` is optional.',
  features.map(({ name, doc }) => `- [${name}](${name}.md): ${firstSentence(doc)}`).join('\n'),
  'One more feature, `blockGameInput()`, comes from `menu-machines/browser`. It keeps keys, clicks and touches from the game while the menu shows, and has no options.',
  '## Common types',
  [
    "- `Text` is a string, which is shown as it is, or `t('key', params)`, which is translated.",
    "- `SceneId` is a scene's name or index.",
    "- `Save` is the game's save, as its format reads it.",
    "- `ErrorView` is `{ code, message }`, with the message in the player's language.",
    '- `Failure` is `{ code, params }`: an error that has not been put into words.',
  ].join('\n'),
];

/** By file name. */
export const referencePages = () =>
  [['README', index()], ...features.map((feature) => [feature.name, pageOf(feature)])].map(
    ([name, blocks]) => [`${name}.md`, `${blocks.join('\n\n')}\n`],
  );
