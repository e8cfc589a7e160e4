// Each file here is made from code. `npm run generate` writes them; `npm test` checks them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { navigationMachine } from 'menu-machines';
import { toMermaid } from 'menu-machines/inspector';
import { expect, test } from 'vitest';
import { pcSimulator } from '../../examples/pc-simulator/options.ts';
import { rooms } from '../../examples/pc-simulator/rooms.ts';
import { zipMessages } from '../../machines/core/errors/arrival-messages.ts';
import { errorMessages } from '../../machines/core/errors/menu-error.ts';
import { brokenLinksIn } from '../support/links.ts';
import { projectRoot } from '../support/serve.ts';
import { declarationOf, exportsOf } from './doc-comments.ts';
import { enginePagesModule } from './engine-pages.ts';
import { featureTables, optionTables, referencePages } from './feature-reference.ts';
import { languageModules } from './languages.ts';
import { optionNamesModule } from './option-names.ts';
import { attributeReference, tagReference } from './tag-reference.ts';
import { bsmlSchema } from './xsd.ts';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const entryPoints = Object.entries(JSON.parse(read('tsconfig.json')).compilerOptions.paths);
const pages = [
  'README.md',
  ...readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));

/** A code block after `<!-- from path -->` is that file. */
const withSnippets = (markdown) =>
  markdown.replace(
    /(<!-- from (\S+) -->\n```\w+\n)[\s\S]*?```/g,
    (_, opening, path) => `${opening}${read(path)}\`\`\``,
  );

/** What stands between `<!-- name -->` and `<!-- end -->`. */
const parts = {
  'chart navigation': `\`\`\`mermaid\n${toMermaid(navigationMachine)}\`\`\``,
  'feature table': featureTables('reference/'),
  ...optionTables,
  'tag table': tagReference(),
  'attribute table': attributeReference(),
  'error table': [
    '| Code | Message |',
    '|---|---|',
    ...Object.entries({ ...errorMessages, ...zipMessages }).map(
      ([key, text]) => `| \`${key.slice(6)}\` | ${text} |`,
    ),
  ].join('\n'),
};
const withParts = (markdown) =>
  markdown.replace(
    /<!-- (chart \w+|\w+ table) -->\n[\s\S]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n${parts[name]}\n<!-- end -->`,
  );

test('the XSD is current', async () => {
  await expect(bsmlSchema()).toMatchFileSnapshot(join(projectRoot, 'docs/bsml.xsd'));
});

test.each(languageModules())('the language file %s is current', async (name, text) => {
  await expect(text).toMatchFileSnapshot(join(projectRoot, 'machines/languages', name));
});

test("the list of the engine's pages is current", async () => {
  await expect(enginePagesModule()).toMatchFileSnapshot(
    join(projectRoot, 'machines/game-features/engine-pages.ts'),
  );
});

test("the names of the script's options are current", async () => {
  await expect(optionNamesModule()).toMatchFileSnapshot(
    join(projectRoot, 'platform/script/option-names.ts'),
  );
});

// A name is only ever added here, so the test of the installed package fails for one that has gone.
test('every export is pinned', async () => {
  const pinned = JSON.parse(read('tests/package/exports.json'));
  for (const [entry, [path]] of entryPoints) {
    const names = [
      ...(pinned[entry]?.split(' ') ?? []),
      ...Object.keys(await import(join(projectRoot, path))),
    ];
    pinned[entry] = [...new Set(names)].sort().join(' ');
  }
  await expect(`${JSON.stringify(pinned, null, 2)}\n`).toMatchFileSnapshot(
    join(projectRoot, 'tests/package/exports.json'),
  );
});

test.each(pages)('%s is current', async (path) => {
  await expect(withParts(withSnippets(read(path)))).toMatchFileSnapshot(join(projectRoot, path));
});

test.each(referencePages())('the reference page %s is current', async (name, text) => {
  await expect(text).toMatchFileSnapshot(join(projectRoot, 'docs/reference', name));
});

test('the reference has no page that is no longer generated', () => {
  const generated = referencePages().map(([name]) => name);
  const stored = readdirSync(join(projectRoot, 'docs/reference'));
  expect(stored.filter((name) => !generated.includes(name))).toEqual([]);
});

// The meaning is the last cell of each row, and comes from a doc comment.
test('every row of the reference and of the option tables has a meaning', () => {
  const texts = [...referencePages(), ...Object.entries(optionTables)];
  const rowsWithout = texts.flatMap(([name, text]) =>
    (text.match(/^\|.*\| +\|$/gm) ?? []).map((row) => `${name}: ${row}`),
  );
  expect(rowsWithout).toEqual([]);
});

test.each(pages)('%s has only compiled snippets, and a heading over each column', (path) => {
  const markdown = read(path);
  expect(markdown.match(/(?<!-->\n)```(ts|tsx|js|xml)\n.*/g)).toBe(null);
  expect(markdown.match(/.*\| +\|.*(?=\n\|[ -]+\|)/g)).toBe(null);
});

test('every link of the manual leads somewhere', () => {
  expect(brokenLinksIn(projectRoot)).toEqual([]);
});

test.each(entryPoints)('every export of %s has a doc comment', (_, [path]) => {
  const names = exportsOf(path);
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !declarationOf(path, name).doc)).toEqual([]);
});

test.each([...rooms])('the example %s is current', async (file, save) => {
  const text = await pcSimulator.saveFormat.write(save).text();
  await expect(text).toMatchFileSnapshot(
    join(projectRoot, 'examples/pc-simulator/public/Examples', file),
  );
});

test('every message that errors.md quotes is in the source', () => {
  const sources = ['machines', 'platform', 'ui']
    .flatMap((folder) =>
      readdirSync(join(projectRoot, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.tsx?$/.test(path))
    .map(read);
  const [, section] = read('docs/errors.md').split(/^## Error (?:messages|codes).*/m);
  const messages = section.match(/(?<=^\| `)[^`]+/gm);
  // In the manual, "…" stands for what the source puts in with `${}`.
  const all = sources.join('\n').replace(/\$\{[^}]*\}/g, '…');
  expect(messages.filter((message) => !all.includes(message))).toEqual([]);
});
