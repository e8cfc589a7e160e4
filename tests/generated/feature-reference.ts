import { toMermaid } from 'menu-machines/inspector';
import { features, makerOf } from './features.ts';
import { alternativesOf, functionsOf, propertiesOf, surfaceOf } from './types.ts';

const NOTE = '<!-- Made from the code by `npm run generate`. -->';
const inCode = (items) => [...new Set(items)].map((item) => `\`${item}\``).join(', ');
const firstSentence = (doc) => doc.split(/(?<=\.) /)[0];

/** The other exported features that join a menu with this one. */
const bringsOf = ({ name, brought }) =>
  brought.flatMap(({ id }) => makerOf(id)?.name ?? []).filter((other) => other !== name);

const signatures = functionsOf('machines/features/index.ts');
const cell = (text) => text.replaceAll('|', '\\|');
const code = (text) => `\`${cell(text)}\``;

const table = (headings, rows) =>
  rows.length > 0 &&
  [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const section = (title, ...blocks) =>
  blocks.some(Boolean) ? [`## ${title}`, ...blocks.filter(Boolean)] : [];

const propertyRow = ({ name, text, doc, isOptional }, prefix = '') => [
  code(`${prefix}${name}${isOptional ? '?' : ''}`),
  code(text),
  cell(doc),
];

/** The record among the things that a parameter may be, or may list. */
function optionsIn({ type }) {
  const records = alternativesOf(type).map(propertiesOf);
  const isText = (record) => record[0].name === 'key';
  return records.find((record) => record.length > 0 && !isText(record)) ?? [];
}

/** The properties of a list's items go by the list's name. */
const optionRows = (parameter) =>
  optionsIn(parameter).map((each) =>
    propertyRow(each, parameter.text.endsWith('[]') ? `${parameter.name}[].` : ''),
  );

const optionTable = (parameters, heading = 'Option') =>
  table([heading, 'Type', 'Meaning'], parameters.flatMap(optionRows));

/** A field that is a record is listed by its parts. */
function fieldRows(field) {
  const parts = propertiesOf(field.type);
  const isPlain = parts.length === 0 || (/^\w+( \| null)?$/.test(field.text) && parts.length < 3);
  if (isPlain) return [propertyRow(field)];
  const whole = { ...field, text: field.text.endsWith('| null') ? 'object | null' : 'object' };
  return [propertyRow(whole), ...parts.map((part) => propertyRow(part, `${field.name}.`))];
}

const eventTable = (events) =>
  table(
    ['Type', 'Carries', 'Meaning'],
    events.map(({ name, fields, doc }) => [
      code(name),
      fields
        .map(({ name, text, isOptional }) => code(`${name}${isOptional ? '?' : ''}: ${text}`))
        .join(', '),
      cell(doc),
    ]),
  );

/** What the features that it brings or lists declare is on their own pages. */
function ownSurfaceOf(feature) {
  const others = bringsOf(feature).map((name) => surfaceOf(signatures.get(name).result));
  const surface = surfaceOf(signatures.get(feature.name).result);
  const isOwn = (kind) => (item) =>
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
  // A parameter that is taken apart has no name of its own.
  const named = parameters.map(({ name, text }) =>
    name.startsWith('__') || name === 'options' ? 'options' : `${name}: ${text}`,
  );
  return `${name}(${named.join(', ')})`;
}

function pageOf(feature) {
  const { name, doc, see, parts, lacks, menu } = feature;
  const own = parts.filter(({ id, shared }) => (makerOf(id)?.name ?? (!shared && name)) === name);
  const members = menu.members.filter(({ id }) => own.some((part) => part.id === id));
  const links = (names) =>
    [...new Set(names)].map((each) => `[\`${each}\`](${each}.md)`).join(', ');
  const lists = {
    Call: inCode([callOf(name)]),
    'Add these too': links(lacks),
    'It adds these by itself': links(bringsOf(feature)),
    Pages: inCode(own.flatMap(({ pages }) => pages(menu.plan).map(({ id }) => id))),
    Settings: inCode(own.flatMap(({ settings }) => Object.keys(settings(menu.plan.platform)))),
    Actions: inCode(own.flatMap(({ actions }) => actions.map(({ id }) => id))),
  };
  const bullets = Object.entries(lists).flatMap(([label, items]) =>
    items ? `- **${label}:** ${items}` : [],
  );
  const charts = members.flatMap(({ logic }) =>
    logic ? `\`\`\`mermaid\n${toMermaid(logic)}\`\`\`` : [],
  );
  const { fields, events, notices } = ownSurfaceOf(feature);
  return [
    `# ${name}\n\n${NOTE}`,
    see ? `${doc} See [how to use it](${see.replace('docs/', '../')}).` : doc,
    bullets.join('\n'),
    ...section('Options', optionTable(signatures.get(name).parameters)),
    ...section('Events for `menu.send`', eventTable(events)),
    ...section('Notices for `menu.on`', eventTable(notices)),
    ...section('View fields', table(['Field', 'Type', 'Meaning'], fields.flatMap(fieldRows))),
    ...section('Statechart', ...charts),
  ];
}

const optionsOf = (path, name, index) => functionsOf(path).get(name).parameters[index];
const createMenu = optionsOf('index.ts', 'createMenu', 0);
const isOfPreset = ({ name }) => !optionsIn(createMenu).some((core) => core.name === name);

/** For the manual's pages, by the name of the comment that marks each place. */
export const optionTables = {
  'createMenu table': optionTable([createMenu]),
  'createMainMenu table': table(
    ['Option', 'Type', 'Meaning'],
    optionsIn(optionsOf('index.ts', 'createMainMenu', 0))
      .filter(isOfPreset)
      .map((each) => propertyRow(each)),
  ),
  'delays table': optionTable(
    optionsIn(createMenu).filter(({ name }) => name === 'delays'),
    'Delay',
  ),
  'jsonSave table': optionTable([optionsOf('index.ts', 'jsonSave', 0)]),
  'mount table': optionTable([optionsOf('ui/index.ts', 'mount', 2)]),
  'createBrowserPlatform table': optionTable([
    optionsOf('platform/browser/index.ts', 'createBrowserPlatform', 0),
  ]),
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
];

/** By file name. */
export const referencePages = () =>
  [['README', index()], ...features.map((feature) => [feature.name, pageOf(feature)])].map(
    ([name, blocks]) => [`${name}.md`, `${blocks.join('\n\n')}\n`],
  );
