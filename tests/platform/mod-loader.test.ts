import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createMods } from 'menu-machines';
import { loadMods } from 'menu-machines/mod-loader';
import { loadModFolder } from 'menu-machines/node';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { startMenu } from '../support/menu.ts';
import { projectRoot } from '../support/serve.ts';

test("a folder's mods run, and each that fails to load is named", async () => {
  const folder = temporaryFolder();
  cpSync(join(projectRoot, 'examples/recipes/compass'), join(folder, 'compass'), {
    recursive: true,
  });
  const files = {
    'a-empty.mjs': '',
    'b-hangs.mjs': 'export default () => new Promise(() => {});',
    'c-no-markup.mjs': 'export default ({ markup }) => markup("gone.bsml");',
    'twin.mjs': 'export default { id: "compass", name: "Twin", setup() {} };',
    'readme.txt': 'No mod.',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const mods = createMods();
  const ids = await loadModFolder(mods, folder, { timeout: 2000 });
  const { errors, show, view } = await startMenu({ mods });

  expect(ids).toEqual(['compass']);
  expect(errors.splice(0).map(({ message }) => message)).toEqual(
    [
      /a-empty.*default export/,
      /b-hangs.*more than 2000 ms/,
      /c-no-markup.*gone\.bsml/,
      /twin.*registered already/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  show('Mods:compass');
  expect(JSON.stringify(view().page)).toContain('Show degrees');
});

test('loading a folder again leaves its mods running, and tells of no failure', async () => {
  const [folder, mods] = [temporaryFolder(), createMods()];
  writeFileSync(join(folder, 'a.mjs'), 'export default { id: "a", name: "A", setup() {} };');
  const { errors } = await startMenu({ mods });
  await loadModFolder(mods, folder);
  expect([await loadModFolder(mods, folder), errors]).toEqual([['a'], []]);
});

test('a folder that does not exist has no mods', async () => {
  expect(await loadModFolder(createMods(), join(temporaryFolder(), 'none'))).toEqual([]);
});

const sourceOf = (id) => `export default { id: "${id}", name: "${id}", setup() {} };`;

test('in a folder of unpacked archives, every mod is found and only a broken one is named', async () => {
  const [folder, mods] = [temporaryFolder(), createMods()];
  const files = {
    'package.json': '{ "type": "module" }',
    '__MACOSX/plain/._mod.js': '\0\x05\x16\x07',
    '__MACOSX/plain/mod.js': '\0\x05\x16\x07',
    '._single.js': '\0\x05\x16\x07',
    'Thumbs.db': '',
    'assets/icons/star.png': '',
    'assets/worker.js': 'throw new Error("This is no mod.");',
    'broken-1.0/broken/mod.js': 'export default {',
    'capital/Mod.js': sourceOf('capital'),
    'pack/__MACOSX/mod.js': '\0\x05\x16\x07',
    'pack/one/mod.mjs': sourceOf('one'),
    'pack/two/mod.js': sourceOf('two'),
    'plain/mod.js': sourceOf('plain'),
    'plain/example/mod.js': sourceOf('example'),
    'single.js': sourceOf('single'),
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, 'empty'));
  expect(await loadModFolder(mods, folder)).toEqual(['capital', 'one', 'two', 'plain', 'single']);
  const { errors } = await startMenu({ mods });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('"broken-1.0/broken" was switched off'),
  ]);
});

test('an address that is no URL is named, and the other mods load', async () => {
  const mods = createMods();
  const good = `data:text/javascript,${encodeURIComponent(sourceOf('good'))}`;
  expect(await loadMods(mods, ['http://', good])).toEqual(['good']);
  const { errors } = await startMenu({ mods });
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('"http://"')]);
});
