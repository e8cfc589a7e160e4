// Says where a bundle's bytes go.
import { transformSync } from 'esbuild';
import { bundle } from '../support/bundle.ts';

/** A module belongs to the first part that matches its path. */
const PARTS = Object.entries({
  XState: /node_modules\/xstate/,
  Preact: /node_modules\/preact/,
  core: /machines\/core/,
  CSS: /ui\/theme/,
  view: /(^|\/)ui\//,
  loading: /features\/play\/loading/,
  settings: /features\/settings/,
  rebinding: /features\/input\/rebinding/,
  import: /features\/saving\/import/,
  playthrough: /features\/saving\/session/,
  'other saving': /features\/saving/,
  mods: /features\/mods/,
  'save format': /platform\/formats/,
  browser: /platform\/browser/,
  rest: /./,
});

/** Shares a gzipped size out among the parts, in proportion to their minified bytes. */
function describe(size, weights) {
  const sumOf = (list) => list.reduce((sum, [, bytes]) => sum + bytes, 0);
  const partOf = (path) => PARTS.find(([, pattern]) => pattern.test(path))[0];
  return PARTS.map(([name]) => [name, sumOf(weights.filter(([path]) => partOf(path) === name))])
    .map(([name, bytes]) => [name, (size * bytes) / sumOf(weights)])
    .filter(([, share]) => share >= 0.05)
    .map(([name, share]) => `${name} ${share.toFixed(1)}`)
    .join(', ');
}

export const partsOfBundle = async (size, source) => describe(size, (await bundle(source)).weights);

const minified = (code) =>
  transformSync(code ?? '', { minify: true, format: 'esm', treeShaking: false }).code;

export const partsOfChunks = (size, chunks) =>
  describe(
    size,
    chunks
      .flatMap(({ modules = {} }) => Object.entries(modules))
      .map(([path, { code }]) => [path, minified(code).length]),
  );
