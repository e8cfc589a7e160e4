import { toMermaid } from 'menu-machines/inspector';
import { SUPPLY_PREFIX } from '../../machines/core/supplies.ts';
import { features, makerOf } from './features.ts';

const NOTE = '<!-- Made from the code by `npm run generate`. -->';
const inCode = (items) => [...new Set(items)].map((item) => `\`${item}\``).join(', ');
const firstSentence = (doc) => doc.split(/(?<=\.) /)[0];

/** The other exported features that join a menu with this one. */
const bringsOf = ({ name, brought }) =>
  brought.flatMap(({ id }) => makerOf(id)?.name ?? []).filter((other) => other !== name);

function pageOf(feature) {
  const { name, doc, see, parts, lacks, menu } = feature;
  const own = parts.filter(({ id, shared }) => (makerOf(id)?.name ?? (!shared && name)) === name);
  const members = menu.members.filter(({ id }) => own.some((part) => part.id === id));
  const lists = {
    Needs: lacks,
    Brings: bringsOf(feature),
    Pages: own.flatMap(({ pages }) => pages(menu.plan).map(({ id }) => id)),
    'View fields': own
      .flatMap(({ fields }) => Object.keys(fields))
      .filter((field) => !field.startsWith(SUPPLY_PREFIX)),
    Settings: own.flatMap(({ settings }) => Object.keys(settings(menu.plan.platform))),
    Actions: own.flatMap(({ actions }) => actions.map(({ id }) => id)),
    Hears: members.flatMap(({ accepts }) => accepts).filter((type) => !type.startsWith('xstate.')),
  };
  const bullets = Object.entries(lists).flatMap(([label, items]) =>
    items.length > 0 ? `- **${label}:** ${inCode(items)}` : [],
  );
  const charts = members.flatMap(({ logic }) =>
    logic ? `\`\`\`mermaid\n${toMermaid(logic)}\`\`\`` : [],
  );
  return [
    `# ${name}\n\n${NOTE}`,
    see ? `${doc} See [how to use it](${see.replace('docs/', '../')}).` : doc,
    bullets.join('\n'),
    ...(charts.length > 0 ? charts : ['It has no chart of its own.']),
  ].filter(Boolean);
}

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
  'Each of these comes from `menu-machines/features`. Its page lists what it adds and the events that it hears, and draws its chart. Its options are described in the editor.',
  features.map(({ name, doc }) => `- [${name}](${name}.md): ${firstSentence(doc)}`).join('\n'),
];

/** By file name. */
export const referencePages = () =>
  [['README', index()], ...features.map((feature) => [feature.name, pageOf(feature)])].map(
    ([name, blocks]) => [`${name}.md`, `${blocks.join('\n\n')}\n`],
  );
