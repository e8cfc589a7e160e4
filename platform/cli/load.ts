import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFeature } from '../../machines/core/define-feature.ts';
import { messageOf } from '../../machines/core/errors/unknown-error.ts';
import { isObject } from '../../machines/core/json.ts';
import { INTERNALS } from '../../machines/core/runtime/internals.ts';
import { gameFrameOf } from '../../machines/core/tooling/stack.ts';
import type { Model } from '../testing/run.ts';
import type { SearchOptions } from '../testing/search/search.ts';

type Exports = Record<string, unknown>;

const USUAL_NAMES = ['menuOptions', 'default', 'options'];
/** Options with none of these would have the preset explored, and nothing of the game's. */
const OWN_OPTIONS = ['pages', 'features', 'createMenu', 'saveFormat', 'mods', 'title', 'omitPages'];

/** A package of the game's own project, if it has that. */
async function toolOf(file: string, name: string) {
  try {
    return await import(pathToFileURL(createRequire(file).resolve(name)).href);
  } catch {
    return undefined;
  }
}

/** The nearest folder above a file that has a package or a configuration of Vite's. */
function projectOf(file: string) {
  const isProject = (name: string) => /^(vite\.config\.\w+|package\.json)$/.test(name);
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (readdirSync(folder).some(isProject)) return folder;
  return process.cwd();
}

/** Vite reads the game's configuration, so aliases, plugins and assets work. It opens no port. */
async function importWithVite(vite: typeof import('vite'), file: string): Promise<Exports> {
  const server = await vite.createServer({
    root: projectOf(file),
    appType: 'custom',
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true, include: [] },
    server: { middlewareMode: true, ws: false, hmr: false, watch: null },
  });
  const runner = vite.createServerModuleRunner?.(server.environments.ssr, { hmr: false });
  return runner ? runner.import(file) : server.ssrLoadModule(file);
}

async function importModule(file: string): Promise<Exports> {
  const [url, vite] = [pathToFileURL(file).href, await toolOf(file, 'vite')];
  if (vite) return importWithVite(vite.createServer ? vite : vite.default, file);
  if (/\.[cm]?[jt]sx$|\.[cm]?ts$/.test(file)) await toolOf(file, 'tsx');
  const exports = await import(url);
  // A module that was compiled to CommonJS has its exports inside `default`.
  return exports.default?.__esModule ? exports.default : exports;
}

function whyNotLoaded(path: string, error: unknown) {
  const message = messageOf(error);
  // A file that Vite cannot parse has never run, so it is in no stack.
  const { loc } = Object(error);
  const frame = loc?.file ? `${loc.file}:${loc.line}` : gameFrameOf(error);
  const hint =
    Object(error).code === 'ERR_UNKNOWN_FILE_EXTENSION'
      ? `Node cannot read this by itself. Install ${/"\.[cm]?[jt]sx?"/.test(message) ? 'vite or tsx' : 'vite'} in your project.`
      : /(document|window|localStorage|navigator|location) is not defined/.test(message) &&
        'It runs in Node, so keep the options in a module that touches no page when it is imported.';
  return [`${path} could not be imported: ${message}`, frame && `It came from ${frame}.`, hint]
    .filter(Boolean)
    .join('\n');
}

function faultOf(options: unknown): string | undefined {
  if (options instanceof Promise)
    return 'is an async function. It has to return the options at once';
  if (!isObject(options))
    return `is ${Array.isArray(options) ? 'a list' : typeof options}, and not a menu's options`;
  if (INTERNALS in options) return 'is a menu. Export the options that it is made from';
  if (isFeature(options)) return 'is a feature. Export options that have it among their `features`';
  if (!OWN_OPTIONS.some((name) => name in options))
    return "has no pages and no features, so it does not look like a menu's options";
  return undefined;
}

function checkFile(path: string) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new Error(`${path} is a folder. Name the module in it.`);
  if (stats) return;
  const stem = path.slice(0, path.length - extname(path).length);
  const meant = ['.ts', '.js', '.tsx', '.mjs'].map((ending) => stem + ending).find(existsSync);
  throw new Error(`There is no file ${path}.${meant ? ` Did you mean ${meant}?` : ''}`);
}

/** The options that a module exports, or its function that returns them. Throws, naming the cause. */
export async function loadModel(
  path: string,
  wanted?: string,
): Promise<Model<SearchOptions<unknown>>> {
  const file = resolve(path);
  checkFile(path);
  const exports = await importModule(file).catch((cause: unknown) => {
    throw new Error(whyNotLoaded(path, cause), { cause });
  });

  const names = Object.keys(exports);
  const name =
    wanted ??
    USUAL_NAMES.find((each) => names.includes(each)) ??
    (names.length === 1 ? names[0] : undefined);
  if (name === undefined || !names.includes(name)) {
    const found =
      names.length > 0
        ? `It exports ${names.join(', ')}. Choose one with --export.`
        : 'It exports nothing.';
    throw new Error(`${path} has no export "${name ?? USUAL_NAMES[0]}". ${found}`);
  }

  const model = await exports[name];
  const about = `The export "${name}" of ${path}`;
  if (typeof model === 'function' && model.length > 0)
    throw new Error(
      `${about} is a function that needs arguments. Export what it returns for a test, too.`,
    );
  const fault = faultOf(typeof model === 'function' ? model() : model);
  if (fault) throw new Error(`${about} ${fault}.`);
  return model as Model<SearchOptions<unknown>>;
}
