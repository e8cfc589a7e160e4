import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brokenLinksIn } from '../support/links.ts';
import { projectRoot } from '../support/serve.ts';

const scratch = mkdtempSync(join(tmpdir(), 'menu-machines-install-'));
const source = join(scratch, 'source');
const { exports: entries, peerDependencies } = JSON.parse(
  readFileSync(join(projectRoot, 'package.json'), 'utf8'),
);
const OLDEST_XSTATE = `xstate@${peerDependencies.xstate.replace('^', '')}`;
const snippet = readFileSync(join(projectRoot, 'examples/recipes/headless.ts'), 'utf8');

/** In the environment, so that it also holds for the install that npm makes inside a git clone. */
const env = {
  ...process.env,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd, command, ...args) {
  const options = { cwd, env, shell: process.platform === 'win32' };
  const result = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  });
  return result.stdout;
}

/** The working tree as a repository of its own, so that uncommitted work is tested too. */
beforeAll(async () => {
  const listed = await run(
    projectRoot,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const path of listed
    .split('\0')
    .filter((path) => path && existsSync(join(projectRoot, path)))) {
    cpSync(join(projectRoot, path), join(source, path));
  }
  await run(source, 'git', 'init', '--quiet');
  await run(source, 'git', 'add', '.');
  await run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'test',
  );
  symlinkSync(join(projectRoot, 'node_modules'), join(source, 'node_modules'), 'junction');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

let packing;
async function packed() {
  packing ??= run(source, 'npm', 'pack', '--pack-destination', scratch);
  await packing;
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** Makes a project with these packages, and `main.js` with the README's headless snippet. */
async function projectWith(name, ...packages) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(project, 'main.js'), snippet);
  await run(project, 'npm', 'install', ...packages);
  return project;
}

const foldersIn = (project) =>
  readdirSync(join(project, 'node_modules')).filter((folder) => !folder.startsWith('.'));

function packageIn(project) {
  const root = join(project, 'node_modules/menu-machines');
  const paths = readdirSync(root, { recursive: true }).map((path) => [path, join(root, path)]);
  return Object.fromEntries(
    paths
      .filter(([, file]) => statSync(file).isFile())
      .map(([path, file]) => [path, readFileSync(file, 'latin1')]),
  );
}

describe('installed alone in an empty project', () => {
  let project;
  beforeAll(async () => {
    project = await projectWith('alone', await packed());
  }, 900_000);

  test("the README's headless snippet runs", async () => {
    expect(await run(project, 'node', 'main.js')).toMatch(
      /Main > Loading 50\n.*Main > Loading 100\n.*Playing Level 1/s,
    );
  });

  test("the README's headless snippet type-checks, and a wrong event does not", async () => {
    const wrong = "// @ts-expect-error\nmenu.send({ type: 'page.shwo' });";
    writeFileSync(join(project, 'main.ts'), snippet + wrong);
    const tsc = join(projectRoot, 'node_modules/.bin/tsc');
    expect(await run(project, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'main.ts')).toBe(
      '',
    );
  });

  test('every link of the manual leads somewhere', () => {
    expect(brokenLinksIn(join(project, 'node_modules/menu-machines'))).toEqual([]);
  });

  test('the script and its module run, and need no other package', async () => {
    const file = (name) => `menu-machines/dist/menu-machines.${name}.js`;
    const script = `import { readFileSync } from 'node:fs';
      const source = readFileSync(new URL(import.meta.resolve('${file('global')}')), 'utf8');
      const both = [new Function(source + '\\nreturn MenuMachines')(), await import('${file('module')}')];
      console.log(both.map(({ features, mount }) => typeof features.saving + typeof mount).join());`;
    writeFileSync(join(project, 'script.js'), script);
    expect(await run(project, 'node', 'script.js')).toBe('functionfunction,functionfunction\n');
  });

  describe('the command', () => {
    const MENU = `import { createMenu, defineFeature, link } from 'menu-machines';
      console.log('The game says hello.');
      const shop = (onPress) => ({ id: 'Shop', elements: [{ type: 'button', name: 'Buy', onPress }] });
      const optionsWith = (onPress) => ({ createMenu, pages: [{ id: 'Main', elements: [link('Shop')] }, shop(onPress)] });
      export const menuOptions = optionsWith(() => {});
      export const broken = () => optionsWith(() => undefined.price);
      export const price = 3;
      export const quests = defineFeature({ id: 'quests', pages: [] });
      export const withScenes = (scenes) => ({ scenes });`;
    const check = (...args) =>
      run(project, 'npx', '--no', 'menu-machines', 'check', ...args).then(
        (stdout) => ({ code: 0, stdout }),
        ({ cause }) => cause,
      );
    beforeAll(() => {
      writeFileSync(join(project, 'menu.js'), MENU);
      writeFileSync(join(project, 'stuck.js'), 'await new Promise(() => {});');
      writeFileSync(join(project, 'page.js'), 'export const menuOptions = document.title;');
    });

    test('passes a sound menu', async () => {
      expect(await check('menu.js')).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/^No problems in/m),
      });
    });

    test('shows its progress, and begins with the problem, its line and its steps', async () => {
      const { code, stdout, stderr } = await check('menu.js', '--export', 'broken');
      expect([code, stderr]).toEqual([1, expect.stringMatching(/Exploring: 1 of \d+ pages/)]);
      expect(stdout).toMatch(
        /^Problem 1 \(error\): .*price.*\n.*onPress of "Buy".*menu\.js:6:.*\n.*\n.*press "Shop"\n.*press "Buy"/,
      );
    });

    test('gives JSON that holds nothing else', async () => {
      const { code, stdout } = await check('menu.js', '--export', 'broken', '--json');
      expect([code, JSON.parse(stdout)]).toMatchObject([
        1,
        { version: 1, problems: [{ kind: 'error', page: 'Shop', recording: { version: 1 } }] },
      ]);
    });

    test.each([
      [[], 'Name the module'],
      [['nemu.js'], 'There is no file nemu.js.'],
      [['menu'], 'Did you mean menu.js?'],
      [['stuck.js'], 'never settles'],
      [['node_modules'], 'is a folder'],
      [['page.js'], 'touches no page'],
      [
        ['menu.js', '--export', 'options'],
        'It exports broken, menuOptions, price, quests, withScenes.',
      ],
      [['menu.js', '--export', 'price'], "is number, and not a menu's options"],
      [['menu.js', '--export', 'quests'], 'is a feature'],
      [['menu.js', '--export', 'withScenes'], 'needs arguments'],
      [['menu.js', '--jsno'], "Unknown option '--jsno'"],
    ])('refuses %j', async (args, cause) => {
      expect(await check(...args)).toMatchObject({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining(cause),
      });
    });

    test('names the file that Vite cannot parse', async () => {
      const command = join(project, 'node_modules/menu-machines/dist/platform/cli/main.js');
      writeFileSync(join(source, 'options.js'), "import './torn.js';");
      writeFileSync(join(source, 'torn.js'), 'export const torn = {');
      await expect(run(source, 'node', command, 'check', 'options.js')).rejects.toThrow(
        /It came from .*torn\.js:1\./,
      );
    });

    test("reads TypeScript and assets through the game's Vite", async () => {
      const command = join(project, 'node_modules/menu-machines/dist/platform/cli/main.js');
      expect(await run(source, 'node', command, 'check', 'examples/guide/menu-options.ts')).toMatch(
        /^No problems in/m,
      );
    });
  });

  test('there is no Preact and no inspector', () => {
    expect(foldersIn(project)).toEqual(['@rgrove', '@zip.js', 'menu-machines', 'xstate']);
  });

  test('an install from git gives the same, byte for byte', { timeout: 900_000 }, async () => {
    const fromGit = await projectWith('git', `git+${pathToFileURL(source)}`);
    expect(foldersIn(fromGit)).toEqual(foldersIn(project));
    expect(packageIn(fromGit)).toEqual(packageIn(project));
  });

  test('every entry point imports on a server, with exactly the names it had', async () => {
    await run(
      project,
      'npm',
      'install',
      ...Object.entries(peerDependencies).map((peer) => peer.join('@')),
    );
    const names = Object.keys(entries)
      .filter((entry) => !entry.includes('.', 1))
      .map((entry) => `menu-machines${entry.slice(1)}`);
    const script = `const found = {};
      for (const name of ${JSON.stringify(names)}) found[name] = Object.keys(await import(name)).join(' ');
      console.log(JSON.stringify(found, null, 2));`;
    writeFileSync(join(project, 'names.js'), script);
    const pinned = readFileSync(new URL('exports.json', import.meta.url), 'utf8');
    expect(JSON.parse(await run(project, 'node', 'names.js'))).toEqual(JSON.parse(pinned));
  });
});

describe.each([
  ['TypeScript 7 and Preact 11', ['typescript@7', 'preact@11']],
  ['TypeScript 5, Preact 10 and the oldest XState', ['typescript@5', 'preact@10', OLDEST_XSTATE]],
])('under %s', (name, packages) => {
  let project;
  beforeAll(async () => {
    project = await projectWith(
      name.replace(/\W+/g, '-'),
      await packed(),
      '@types/react',
      ...packages,
    );
    cpSync(new URL('types', import.meta.url), project, { recursive: true });
    for (const recipe of ['shop.ts', 'whole-menu.ts', 'own-page.tsx', 'one-machine.ts'])
      cpSync(join(projectRoot, 'examples/recipes', recipe), join(project, recipe));
  }, 900_000);

  test("the menu runs on the game's own XState", async () => {
    expect(await run(project, 'node', 'main.js')).toContain('Playing Level 1');
    const copies = await run(project, 'npm', 'ls', '--parseable', 'xstate');
    expect(copies.trim().split('\n')).toHaveLength(1);
  });

  const FLAGS = '--noEmit --strict --module nodenext --jsx react-jsx --jsxImportSource preact';
  const check = (...args) =>
    run(project, join(project, 'node_modules/.bin/tsc'), ...FLAGS.split(' '), ...args);

  test('types are inferred, and every declaration of the package is sound', async () => {
    const files = ['game.ts', 'whole-menu.ts', 'own-page.tsx', 'one-machine.ts'];
    expect(await check('--skipDefaultLibCheck', ...files)).toBe('');
  });

  test('page ids can be checked', async () => {
    expect(await check('--skipLibCheck', 'page-ids.ts')).toBe('');
  });
});
