import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';
import { bsml } from './platform/formats/bsml/vite.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8')).compilerOptions;

/** Examples and tests import the package by its public names, and get its source. */
const alias = Object.entries<[string]>(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: here(path),
}));

// For the tests, on the oldest version of the peer's range.
if (process.env.XSTATE === 'oldest')
  alias.push({ find: /^xstate(?=$|\/)/, replacement: 'xstate-oldest' });

/** Vite wraps each `import()` in its preloader, even where that has nothing to preload. */
const withoutPreloading: Plugin = {
  name: 'without-preloading',
  apply: 'build',
  configResolved({ plugins }) {
    const others = plugins.filter(
      ({ name }) => !/import-analysis-build|build-import-analysis/.test(name),
    );
    (plugins as Plugin[]).splice(0, Infinity, ...others);
  },
};

export default defineConfig({
  plugins: [bsml(), withoutPreloading],
  resolve: { alias },
  // In each example's own folder, so that two can be served at once.
  cacheDir: 'node_modules/.vite',
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  build: {
    // What the examples load later is small, and brings no style sheet of its own.
    modulePreload: false,
    target: 'es2023',
    rolldownOptions: {
      optimization: { inlineConst: { mode: 'all', pass: 2 } },
      output: {
        // `const` and `let` let the minifier drop more.
        topLevelVar: false,
        // The first script names every other, and there are dozens.
        chunkFileNames: 'assets/[hash:6].js',
        hashCharacters: 'hex',
        // Has Chromium compile the script on another thread while it downloads.
        postBanner: ({ isEntry }) => (isEntry ? '//# allFunctionsCalledOnLoad' : ''),
      },
    },
  },
  server: { host: '127.0.0.1' },
});
