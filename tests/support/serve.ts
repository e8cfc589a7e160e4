import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

const { dependencies, peerDependencies } = JSON.parse(
  readFileSync(join(projectRoot, 'package.json'), 'utf8'),
);
export const PACKAGES = [
  ...Object.keys({ ...dependencies, ...peerDependencies }),
  'preact/hooks',
  'preact/jsx-dev-runtime',
];

/** An empty page at `/blank`, for tests that bring their own script. */
const blankPage = {
  name: 'blank-page',
  configureServer({ middlewares }) {
    middlewares.use('/blank', (_, response) => {
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(
        '<!doctype html><html lang="en"><title>Blank</title><link rel="icon" href="data:,"><body></body>',
      );
    });
  },
};

/** Serves a folder on a free loopback port, as `npm start` would. */
export async function serve(folder, { packages = PACKAGES, server: serverOptions = {} } = {}) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'vite-cache-'));
  const server = await createServer({
    root: join(projectRoot, folder),
    configFile: join(projectRoot, 'vite.config.ts'),
    cacheDir,
    logLevel: 'error',
    plugins: [blankPage],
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

/** The URL path at which any of these servers has a file of the project. */
export const served = (path) =>
  `/@fs/${join(projectRoot, path).replaceAll('\\', '/').replace(/^\//, '')}`;
