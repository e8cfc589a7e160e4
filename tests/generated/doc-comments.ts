// Follows the re-exports in the text, to find each name's file and its comment as it is written.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../support/serve.ts';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const LISTS = /(?:import|export)(?: type)? \{([^}]*)\}(?: from '(.*)')?/g;
const namesIn = (list) => list.match(/\w+(?=\s*(,|$))/g) ?? [];
const starsIn = (path) =>
  [...read(path).matchAll(/export \* from '(.*)'/g)].map(([, from]) => join(path, '..', from));

/** Every name that a module exports, types too. */
export const exportsOf = (path) => [
  ...new Set([
    ...[...read(path).matchAll(LISTS)].flatMap(([all, list]) =>
      all.startsWith('export') ? namesIn(list) : [],
    ),
    ...(read(path).match(/(?<=^export (async )?(function|const|class|interface|type) )\w+/gm) ??
      []),
    ...starsIn(path).flatMap(exportsOf),
  ]),
];

/** Where an exported name is declared, and the words and tags of its doc comment. */
export function declarationOf(path, name) {
  const source = read(path);
  const at = source.search(
    new RegExp(`^export (async )?(function|const|class|interface|type) ${name}\\b`, 'm'),
  );
  if (at >= 0) {
    const before = source.slice(0, at).replace(/^\/\/.*\n$/m, '');
    const comment = before.endsWith('*/\n') ? before.slice(before.lastIndexOf('/**') + 3, -3) : '';
    const tags = comment.replace(/^ \* ?/gm, '');
    return {
      path,
      doc: comment
        .split(/@example|@see|@param/)[0]
        .replace(/\s*\n \*/g, '')
        .trim(),
      see: /@see (\S+)/.exec(tags)?.[1],
      params: Object.fromEntries(
        [...tags.matchAll(/@param (\w+) ([^@]*)/g)].map(([, name, words]) => [
          name,
          words.replace(/\s+/g, ' ').trim(),
        ]),
      ),
      example: tags.split('@example')[1] ?? '',
    };
  }
  const from = [...source.matchAll(LISTS)].find(
    ([, list, from]) => from && namesIn(list).includes(name),
  )?.[2];
  const next = from
    ? join(path, '..', from)
    : starsIn(path).find((each) => exportsOf(each).includes(name));
  return declarationOf(next, name);
}

/** The functions of `menu-machines/features` that make no feature. */
export const HELPERS = ['ask', 'showBreak', 'showReward'];
