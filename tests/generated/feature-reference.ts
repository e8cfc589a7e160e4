import { jsonSave } from 'menu-machines';
import * as features from 'menu-machines/features';
import { toMermaid } from 'menu-machines/inspector';
import { createMemoryPlatform } from 'menu-machines/memory';
import { eventsOf } from '../../machines/core/runtime/bus.ts';
import { declarationOf } from './doc-comments.ts';

/** Where the manual tells of each, and arguments to make it with. */
const FEATURES = {
  about: ['menu.md#options', []],
  accessibility: ['access.md'],
  autosave: ['progress.md#autosave'],
  backup: ['game-data.md#a-backup'],
  continuing: ['progress.md#continue'],
  controlSettings: ['input.md#settings-for-the-controls'],
  copyPaste: ['game-data.md#a-save-as-text'],
  credits: ['shell.md#credits', ['Thanks']],
  display: ['shell.md#display'],
  earned: ['progress.md#what-a-player-has-earned'],
  examples: ['menu.md#options', ['Sample']],
  exit: ['features.md#ours'],
  gameplay: ['input.md#pausing-advertisements-and-portals'],
  importing: ['saves.md#import'],
  language: ['menu.md#languages', []],
  levelEnd: ['shell.md#the-end-of-a-level'],
  levels: ['shell.md#levels', ['One']],
  loading: ['menu.md#loading', { scenes: { load() {} } }],
  modHost: ['mods.md'],
  pictures: ['progress.md#pictures'],
  playthrough: ['saves.md#playing-a-save'],
  questions: ['shell.md#toasts-and-questions'],
  quicksave: ['progress.md#save-as-slots-and-quicksave'],
  rebinding: ['input.md#rebinding'],
  saveAs: ['progress.md#save-as-slots-and-quicksave'],
  saves: ['saves.md', { format: jsonSave() }],
  saving: ['progress.md#the-usual-in-one', { format: jsonSave() }],
  secret: ['menu.md#options', { example: 'Sample' }],
  settings: ['menu.md#settings'],
  settingsTabs: ['shell.md#settings-from-rules'],
  slots: ['progress.md#save-as-slots-and-quicksave'],
  sound: ['shell.md#sound'],
  splash: ['shell.md#before-the-menu', { logos: [{ name: 'Studio' }] }],
  systemBack: ['shell.md#the-browsers-back'],
  takeOver: ['game-data.md#taking-over-old-saves', { keys: [] }],
  title: ['features.md#ours', 'Game'],
  toasts: ['shell.md#toasts-and-questions'],
  tutorial: ['menu.md#options', { version: 1 }],
};

const NOTE = '<!-- Made from the code by `npm run generate`. -->';
const platform = createMemoryPlatform();
const facts = { platform, actions: [], settings: {}, strings: {} };
const { ask: _, ...makers } = features;
const names = Object.keys(makers);
const docOf = (name) => declarationOf('machines/features/index.ts', name).doc;

function pageOf(name) {
  const [section, argument] = FEATURES[name];
  const parts = [makers[name](argument)].flat();
  const hasOtherPage = ({ id }) => id !== name && id in makers;
  const own = parts.filter((part) => part.id === name || !(part.shared || hasOtherPage(part)));
  const lists = {
    Brings: [...parts, ...parts.flatMap(({ brings = [] }) => brings)]
      .filter(hasOtherPage)
      .map(({ id }) => id),
    Needs: parts
      .flatMap(({ needs }) => needs)
      .filter((need) => !parts.some(({ id }) => id === need)),
    Pages: own.flatMap(({ pages }) => pages(facts).map(({ id }) => id)),
    'View fields': own.flatMap(({ fields }) => Object.keys(fields)),
    Settings: own.flatMap(({ settings }) => Object.keys(settings(platform))),
    Actions: own.flatMap(({ actions }) => actions.map(({ id }) => id)),
    Hears: own
      .flatMap(({ machine }) => (machine ? eventsOf(machine.root) : []))
      .filter((type) => !type.startsWith('xstate.')),
  };
  const bullets = Object.entries(lists).flatMap(([label, items]) =>
    items.length > 0 ? `- **${label}:** \`${[...new Set(items)].join('`, `')}\`` : [],
  );
  const charts = own.flatMap(({ machine }) =>
    machine ? `\`\`\`mermaid\n${toMermaid(machine)}\`\`\`` : [],
  );
  return [
    `# ${name}\n\n${NOTE}`,
    `${docOf(name)} See [how to use it](../${section}).`,
    bullets.join('\n'),
    ...(charts.length > 0 ? charts : ['It has no chart of its own.']),
  ].filter(Boolean);
}

const index = () => [
  `# Reference\n\n${NOTE}`,
  'Each of these comes from `menu-machines/features`. Its page lists what it adds and the events that it hears, and draws its chart. Its options are described in the editor.',
  names.map((name) => `- [${name}](${name}.md): ${docOf(name).split(/(?<=\.) /)[0]}`).join('\n'),
];

/** By file name. */
export const referencePages = () =>
  [['README', index()], ...names.map((name) => [name, pageOf(name)])].map(([name, blocks]) => [
    `${name}.md`,
    `${blocks.join('\n\n')}\n`,
  ]);
