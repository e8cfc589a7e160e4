import { readdir, readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Mods } from '../../machines/features/mods/mods/index.ts';
import { type LoadOptions, loadAll } from '../mod-loader/load.ts';
import { codeOf } from './patience.ts';

interface Found {
  name: string;
  path: string;
}

/** Leaves out hidden files, and what archive tools and package managers leave behind. */
const candidatesAmong = (names: string[]) =>
  names.filter((name) => !/^(\.|__MACOSX$|node_modules$)/.test(name)).sort();

const isFolder = async (path: string) => (await stat(path).catch(() => undefined))?.isDirectory();

/** Ignores case on every system, since a mod that was made on Windows may have a `Mod.js`. */
const moduleAmong = (names: string[]) =>
  names.find((name) => /^mod\.mjs$/i.test(name)) ?? names.find((name) => /^mod\.js$/i.test(name));

/** The mod that a folder is. Unpacking often adds a folder, so `depth` more levels are searched. */
async function modsIn({ name, path }: Found, depth: number): Promise<Found[]> {
  if (!(await isFolder(path))) return [];
  // A folder that cannot be listed may be a mod, and loading it will say what is wrong.
  const names = await readdir(path).catch(() => ['mod.js']);
  const module = moduleAmong(names);
  if (module) return [{ name, path: resolve(path, module) }];
  if (depth === 0) return [];
  const inside = candidatesAmong(names).map((each) =>
    modsIn({ name: `${name}/${each}`, path: resolve(path, each) }, depth - 1),
  );
  return (await Promise.all(inside)).flat();
}

/**
 * Loads each `.js` or `.mjs` file in a folder as a mod, and each `mod.mjs` or `mod.js` that is one
 * or two folders down, in the order of their names. Anything else is skipped. A mod that fails is
 * reported, and the rest run. A missing folder has no mods.
 */
export async function loadModFolder(mods: Mods, folder: string, options: LoadOptions = {}) {
  const names = await readdir(folder).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  });
  const found = await Promise.all(
    candidatesAmong(names).map(async (name) => {
      const entry = { name, path: resolve(folder, name) };
      return /\.m?js$/.test(name) && !(await isFolder(entry.path)) ? [entry] : modsIn(entry, 1);
    }),
  );
  const sources = found.flat().map(({ name, path }) => ({
    name,
    locate: () => pathToFileURL(path),
    read: (url: URL) => readFile(url),
  }));
  return loadAll(mods, sources, options);
}
