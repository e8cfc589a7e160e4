import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll } from 'vitest';
import { bundle } from './bundle.ts';
import { once } from './once.ts';
import { buildExample } from './serve.ts';

const DEVELOPMENT = { 'process.env.NODE_ENV': '"development"' };

async function build(outDir) {
  await buildExample('pc-simulator', { outDir });
  writeFileSync(
    join(outDir, 'kit.js'),
    (await bundle("export * from './tests/browser/kit.ts'", { define: DEVELOPMENT })).code,
  );
  writeFileSync(
    join(outDir, 'blank.html'),
    '<!doctype html><html lang="en"><title>Blank</title><link rel="icon" href="data:,"><body></body>',
  );
  return outDir;
}

/** Serves the example as it ships, and beside it an empty page and a kit for tests' own scripts. */
async function serveExample() {
  const server = await preview({
    configFile: false,
    build: { outDir: await once('example', build) },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Gives a way to ask for the example's address. It is served from then until the file's end. */
export function useExample() {
  let serving;
  afterAll(async () => (await serving)?.close());
  return async () => {
    serving ??= serveExample();
    return (await serving).url;
  };
}
