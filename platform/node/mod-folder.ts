import { readdir, readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Mods } from '../../machines/features/mods/mods/index.ts';
import { type LoadOptions, loadAll } from '../mod-loader/load.ts';
import { codeOf } from './patience.ts';

/**
 * The module to import: the file itself, or a folder's `mod.mjs` or `mod.js`. Undefined for any
 * other file.
 */
async function moduleAt(path: string) {
  if (!(await stat(path).catch(() => undefined))?.isDirectory())
    return /\.m?js$/.test(path) ? path : undefined;
  const names = await readdir(path).catch((): string[] => []);
  return resolve(path, names.includes('mod.mjs') ? 'mod.mjs' : 'mod.js');
}

/**
 * Loads each `.js` or `.mjs` file in a folder as a mod, and each subfolder's `mod.mjs` or `mod.js`,
 * in the order of their names. A mod that fails is reported, and the rest run. A missing folder has
 * no mods.
 */
export async function loadModFolder(mods: Mods, folder: string, options: LoadOptions = {}) {
  const names = await readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  });
  const found = await Promise.all(
    names
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .sort()
      .map(async (name) => {
        const path = await moduleAt(resolve(folder, name));
        return path ? { name, url: pathToFileURL(path), read: (url: URL) => readFile(url) } : [];
      }),
  );
  return loadAll(mods, found.flat(), options);
}
