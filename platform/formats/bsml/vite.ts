import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { decodeMarkup } from './decode.ts';

/**
 * The module keeps one object across hot reloads, and notifies the views that were made from it.
 */
const moduleFor = (file: string, source: string) => `
const markup = import.meta.hot?.data?.markup ?? { file: ${JSON.stringify(file)}, listeners: new Set() };
markup.source = ${JSON.stringify(source)};
if (import.meta.hot?.data) {
  import.meta.hot.data.markup = markup;
  import.meta.hot.accept();
  for (const reload of markup.listeners) reload();
}
export default markup;
`;

/** A Vite plugin: importing a `.bsml` file gives markup for `bsmlView`, which reloads in place. */
export function bsml() {
  return {
    name: 'menu-machines:bsml',
    async load(id: string) {
      // Read as bytes, because Vite would take UTF-16 for UTF-8.
      return /\.bsml$/i.test(id) ? moduleFor(basename(id), decodeMarkup(await readFile(id))) : null;
    },
  };
}
