import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { once } from './once.ts';
import { projectRoot } from './serve.ts';

/** A folder with the built script in `dist`, and the old-style game where the package has it. */
export const scriptSite = () =>
  once('script', (folder) => {
    const build = ['--import', 'tsx', 'platform/script/build.ts', join(folder, 'dist')];
    execFileSync(process.execPath, build, { cwd: projectRoot });
    cpSync(join(projectRoot, 'examples/old-style'), join(folder, 'examples/old-style'), {
      recursive: true,
    });
    return folder;
  });

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a folder under a sub-path, and these pages at the root. Each call is another origin. */
export async function serveUnderPath(folder, pages = {}) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url.replace('/games/42/', ''));
    const body =
      pages[url] ?? (url.startsWith('/games/42/') && existsSync(file) && readFileSync(file));
    response
      .writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(url)] ?? 'text/plain' })
      .end(body || '');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
