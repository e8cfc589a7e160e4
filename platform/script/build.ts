// Builds the script for games without a bundler, and the files beside it, into the folder given.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { builtInLanguages } from '../../machines/languages/index.ts';
import { FILES_KEY, fileNameOf } from './files.ts';
import * as xstate from './xstate.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const outdir = resolve(process.argv[2] ?? 'dist');
const FILES = `(globalThis[Symbol.for('${FILES_KEY}')] ??= {})`;
const XSTATE = 'platform/script/xstate.ts';
const LICENCES = 'menu-machines.licences.txt';
const NOTICE = `/*! menu-machines, MIT. See ${LICENCES}. */`;

const languageFile = (code: string) =>
  `import core from './machines/languages/${code}.ts';
   import saves from './machines/languages/saves/${code}.ts';
   import arcade from './machines/languages/arcade/${code}.ts';
   import { ${code.toUpperCase().replace('-', '_')} as online } from './machines/languages/online.ts';
   const exported = { default: { ...core, ...saves, ...arcade, ...online }, loadRare() {} };`;

/** The modules that a file beside the script has in its place, each with the functions that are called. */
const MOVED = {
  arcade: {
    'machines/features/input/players/index.ts': ['players'],
    'machines/features/input/prompts/index.ts': ['buttonPrompts'],
    'machines/features/input/touch-controls/index.ts': ['touchControls'],
    'machines/features/play/achievements/index.ts': ['achievements'],
    'machines/features/play/high-scores/index.ts': ['highScores'],
    'platform/browser/prompts.ts': ['drawPrompt', 'mountPrompt'],
  },
  cloud: {
    'machines/features/saving/cloud/index.ts': ['cloudSync'],
    'platform/s3/index.ts': ['s3Remote'],
  },
  portals: {
    'machines/features/shell/portal/index.ts': ['portal', 'showBreak', 'showReward'],
    'platform/portals/index.ts': ['poki', 'crazyGames', 'youTubePlayables'],
  },
  zip: {
    'machines/features/saving/backup/pack.ts': ['packBackup'],
    'machines/features/saving/backup/unpack.ts': ['unpackBackup'],
  },
};

const movedFile = (modules: Record<string, string[]>) =>
  `${Object.entries(modules)
    .map(([path, names]) => `import { ${names} } from './${path}';`)
    .join('')}
   const exported = { ${Object.values(modules)} };`;

/** The source of each file beside the script, by its name. */
const SIDE_FILES: Record<string, string> = {
  mods: `import { createMods } from './machines/features/mods/mods/index.ts';
    import { loadMods } from './platform/mod-loader/index.ts';
    const exported = { createMods, loadMods };`,
  markup: `import * as exported from './platform/formats/bsml/index.ts';`,
  inspector: `import * as exported from './ui/inspector/index.ts';`,
  arcade: movedFile(MOVED.arcade),
  cloud: movedFile(MOVED.cloud),
  portals: movedFile(MOVED.portals),
  zip: movedFile(MOVED.zip),
  ...Object.fromEntries(
    builtInLanguages().map(({ code }) => [code.toLowerCase(), languageFile(code.toLowerCase())]),
  ),
};

/** Games in the old style define globals of these names, so the script keeps the browser's own. */
const KEPT_GLOBALS = 'Audio, Blob, CSS, Element, Event, File, Map, Promise, Set, URL, performance';

const common = {
  absWorkingDir: root,
  bundle: true,
  minify: true,
  sourcemap: true,
  metafile: true,
  // The result must not depend on where the packages lie.
  preserveSymlinks: true,
  target: 'es2022',
  legalComments: 'none',
  banner: { js: NOTICE },
  // A game without a bundler has no production build, so the checks of its definitions stay in.
  define: { 'process.env.NODE_ENV': '"development"', 'import.meta.url': '""' },
} satisfies BuildOptions;

/** Turns each `import()` of a language into a load of its file. */
const withSideFiles: Plugin = {
  name: 'with-side-files',
  setup({ onLoad }) {
    onLoad({ filter: /languages.index\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8').replace(
        /import\('\.\/(?:saves\/)?([\w-]+)\.ts'\)/g,
        "loadFile('$1')",
      );
      const files = JSON.stringify(relative(dirname(path), join(root, 'platform/script/files.ts')));
      return { contents: `${source}\nimport { loadFile } from ${files};`, loader: 'ts' };
    });
  },
};

/**
 * Turns every other `import()` into a plain import. One file has nothing to fetch later, and
 * esbuild would wrap each module that such an import reaches in a function.
 */
const withPlainImports: Plugin = {
  name: 'with-plain-imports',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const imports: string[] = [];
      const source = readFileSync(path, 'utf8').replace(/\bimport\(('\.[^']+')\)/g, (_, name) => {
        imports.push(`import * as later${imports.length} from ${name};`);
        return `Promise.resolve(later${imports.length - 1})`;
      });
      return { contents: [source, ...imports].join('\n'), loader: 'ts' };
    });
  },
};

/** Has the script call each moved function in its file. The zip's are asynchronous, so it fetches that. */
const withoutMoved: Plugin = {
  name: 'without-moved',
  setup({ onResolve, onLoad }) {
    const standIns = new Map(
      Object.entries(MOVED).flatMap(([file, modules]) => {
        const from = file === 'zip' ? 'fromFetchedFile' : 'fromFile';
        return Object.entries(modules).map(([path, names]) => [
          join(root, path),
          `import { ${from} } from './platform/script/files.ts';
           export const ${names.map((name) => `${name} = ${from}('${file}', '${name}')`)};`,
        ]);
      }),
    );
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const contents = standIns.get(join(resolveDir, path));
      return contents
        ? { path: relative(root, join(resolveDir, path)), namespace: 'moved', pluginData: contents }
        : undefined;
    });
    onLoad({ filter: /./, namespace: 'moved' }, ({ pluginData }) => ({
      contents: pluginData,
      resolveDir: root,
    }));
  },
};

const modulesIn = ({ outputs }: Metafile) =>
  Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path]?.bytesInOutput),
  );

/** Has a side file take these modules from the main script, and notes in `used` which it needs. */
const sharing = (modules: readonly string[], used: Set<string>): Plugin => ({
  name: 'sharing',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(\.|xstate$)/ }, ({ path, resolveDir }) => {
      const file = path === 'xstate' ? join(root, XSTATE) : join(resolveDir, path);
      const shared = modules.find((each) => join(root, each) === file);
      return shared ? { path: shared, namespace: 'shared' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'shared' }, ({ path }) => {
      used.add(path);
      const module = `shared[${modules.indexOf(path)}]`;
      // Naming XState's exports makes the build fail for one that the main script lacks.
      const exports =
        path === XSTATE
          ? `export const { ${Object.keys(xstate)} } = ${module};`
          : `module.exports = ${module};`;
      return {
        contents: `const { shared } = ${FILES};
          if (!shared) throw new Error('Load ${fileNameOf('global')} before the files beside it.');
          ${exports}`,
      };
    });
  },
});

/** `shared` has the modules that the side files need, each under the number that they ask for. */
function buildMain(name: string, shared: readonly [number, string][], options: BuildOptions) {
  const imports = shared.map(([key, path]) => `import * as m${key} from './${path}';`);
  const contents = `export * from './script.ts';
    import { share } from './platform/script/files.ts';
    ${imports.join('\n')}
    const globals = '${KEPT_GLOBALS}'.split(', ').map((name) => [name, globalThis[name]]);
    share({ globals: Object.fromEntries(globals), ${shared.map(([key]) => `${key}: m${key}`)} });`;
  return build({
    ...common,
    stdin: { contents, resolveDir: root, sourcefile: 'entry.js' },
    outfile: join(outdir, fileNameOf(name)),
    plugins: [withoutMoved, withSideFiles, withPlainImports],
    ...options,
    metafile: true,
  });
}

function licencesOf(modules: readonly string[]) {
  const packages = modules.flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return ['.', ...new Set(packages.sort())].map((path) => {
    const folder = join(root, path);
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name}\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : license}\n`;
  });
}

mkdirSync(outdir, { recursive: true });
const { metafile } = await buildMain('global', [], { write: false });
const own = modulesIn(metafile).filter((path) => !path.includes('node_modules'));
const used = new Set<string>();
const sides = await Promise.all(
  Object.entries(SIDE_FILES).map(([name, source]) =>
    build({
      ...common,
      stdin: {
        contents: `${source}\n${FILES}['${name}'] = exported;`,
        resolveDir: root,
        sourcefile: 'entry.js',
      },
      outfile: join(outdir, fileNameOf(name)),
      plugins: [sharing(own, used), withPlainImports],
      banner: { js: `${NOTICE}\n(({ ${KEPT_GLOBALS} }) => {` },
      footer: { js: `})(${FILES}.shared?.globals ?? globalThis);` },
    }),
  ),
);
const shared = [...own.entries()].filter(([, path]) => used.has(path));
const mains = await Promise.all([
  buildMain('global', shared, {
    globalName: 'MenuMachines',
    banner: { js: `${NOTICE}\nvar MenuMachines = (({ ${KEPT_GLOBALS} }) => {` },
    footer: { js: 'return MenuMachines;\n})(globalThis);' },
  }),
  buildMain('module', shared, {
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"development"' },
  }),
]);
const bundled = [...mains, ...sides].flatMap(({ metafile }) => modulesIn(metafile));
writeFileSync(join(outdir, LICENCES), licencesOf(bundled).join(`\n${'-'.repeat(80)}\n\n`));
