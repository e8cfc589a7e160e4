import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { bundle } from './bundle.ts';
import { findChromium } from './chromium.ts';
import { buildExample } from './serve.ts';

/** Serves the example as it ships, and beside it an empty page and a kit for tests' own scripts. */
export default async function setup({ provide }) {
  // Once, here: two workers must not unpack the packaged browser at the same time.
  await findChromium();
  const outDir = mkdtempSync(join(tmpdir(), 'menu-machines-example-'));
  await buildExample('pc-simulator', { outDir });
  writeFileSync(
    join(outDir, 'kit.js'),
    (await bundle("export * from './tests/browser/kit.ts'")).code,
  );
  writeFileSync(
    join(outDir, 'blank.html'),
    '<!doctype html><html lang="en"><title>Blank</title><link rel="icon" href="data:,"><body></body>',
  );

  const server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  provide('exampleUrl', server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
