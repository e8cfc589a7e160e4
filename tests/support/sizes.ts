import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.ts';
import { buildExample } from './serve.ts';

export const MACHINES = [
  'navigation',
  'loading',
  'tutorial',
  'saves',
  'import',
  'settings',
  'language',
];

export const kilobytes = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** Minified and gzipped, in kB. */
export const sizeOf = async (source) => kilobytes((await bundle(source)).code);

export const XSTATE =
  "export { assign, createActor, fromCallback, fromPromise, setup } from 'xstate';";
export const CORE = "export { createMenu } from 'menu-machines';";
export const ARCADE = `${CORE} export { loading, settings } from 'menu-machines/features';`;
export const HEADLESS = "export { createMainMenu } from 'menu-machines';";
export const MOUNTED = `${CORE} export { mount } from 'menu-machines/ui';`;
export const machineAlone = (name) => `${XSTATE} export { ${name}Machine } from 'menu-machines';`;

/** Builds an example for production, and gives what its page loads before any dynamic import. */
export async function firstLoadOf(example) {
  const { output } = await buildExample(example, { write: false });
  const loaded = new Set(
    output.filter(({ isEntry, fileName }) => isEntry || /index-.*\.css$/.test(fileName)),
  );
  for (const { imports = [] } of loaded)
    for (const name of imports) loaded.add(output.find(({ fileName }) => fileName === name));
  const modulesOf = (chunks) => chunks.flatMap(({ moduleIds = [] }) => moduleIds);
  return {
    size: [...loaded].reduce((sum, { code, source }) => sum + kilobytes(code ?? source), 0),
    chunks: [...loaded],
    modules: modulesOf([...loaded]),
    allModules: modulesOf(output),
  };
}
