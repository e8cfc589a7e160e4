import type { Mods } from '../../machines/features/mods/mods/index.ts';
import { type LoadOptions, loadAll } from './load.ts';

export type { ModKit } from './kit.ts';
export type { LoadOptions };

async function read(url: URL) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} answered ${response.status}.`);
  // Many servers answer a path that they do not know with the game's page.
  if (response.headers.get('content-type')?.startsWith('text/html'))
    throw new Error(`${url.pathname} answered with a web page. Does the file exist?`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * Loads mods into a built game, from ES modules at these URLs. A mod that fails is reported to the
 * player and to `onError`, and the rest run. Resolves with the ids of the mods that loaded.
 *
 * @example
 * await loadMods(mods, ['mods/compass/mod.js']);
 */
export async function loadMods(
  mods: Mods,
  urls: readonly (string | URL)[],
  options: LoadOptions = {},
) {
  const base = globalThis.document?.baseURI;
  const sources = urls.map((url) => ({
    name: String(url),
    locate: () => new URL(url, base),
    read,
  }));
  return loadAll(mods, sources, options);
}
