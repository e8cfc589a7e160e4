import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { bsml } from './platform/formats/bsml/vite.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const { paths } = JSON.parse(readFileSync(here('tsconfig.json'), 'utf8')).compilerOptions;

/** Examples and tests import the package by its public names, and get its source. */
const alias = Object.entries<[string]>(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: here(path),
}));

export default defineConfig({
  plugins: [bsml()],
  resolve: { alias },
  // In each example's own folder, so that two can be served at once.
  cacheDir: 'node_modules/.vite',
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  build: {
    // Preloading would only add code: what the examples load later is small.
    modulePreload: false,
    target: 'es2023',
    // Has Chromium compile the script on another thread while it downloads.
    rolldownOptions: {
      output: { postBanner: ({ isEntry }) => (isEntry ? '//# allFunctionsCalledOnLoad' : '') },
    },
  },
  server: { host: '127.0.0.1' },
});
