import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer } from 'vite';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

const { dependencies, peerDependencies } = JSON.parse(
  readFileSync(join(projectRoot, 'package.json'), 'utf8'),
);
export const PACKAGES = [
  ...Object.keys({ ...dependencies, ...peerDependencies }),
  'preact/hooks',
  'preact/jsx-dev-runtime',
];

/** Serves a folder on a free loopback port, as `npm start` would. */
export async function serve(folder, { packages = PACKAGES, server: serverOptions = {} } = {}) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'vite-cache-'));
  const server = await createServer({
    root: join(projectRoot, folder),
    configFile: join(projectRoot, 'vite.config.ts'),
    cacheDir,
    logLevel: 'error',
    // A package that is found late would reload the page in the middle of a test.
    optimizeDeps: { include: packages, noDiscovery: true },
    server: { port: 0, watch: null, ...serverOptions },
  });
  await server.listen();
  return {
    url: `http://127.0.0.1:${server.httpServer.address().port}/`,
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}

export async function buildExample(example, options) {
  // The test runner's own mode would make it a development build.
  const mode = process.env.NODE_ENV ?? '';
  process.env.NODE_ENV = 'production';
  const config = {
    root: join(projectRoot, 'examples', example),
    configFile: join(projectRoot, 'vite.config.ts'),
  };
  return build({ ...config, logLevel: 'error', build: options }).finally(() =>
    Object.assign(process.env, { NODE_ENV: mode }),
  );
}
