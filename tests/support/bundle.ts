import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from './serve.ts';

/** Bundles a module as a game's build would, with the package's public names resolved to source. */
export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: projectRoot, loader: 'tsx' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    loader: { '.bsml': 'text' },
    absWorkingDir: projectRoot,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    inputs: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
    weights: Object.entries(inputs).map(([path, { bytesInOutput }]) => [path, bytesInOutput]),
  };
}

const TYPES = { '.svg': 'image/svg+xml', '.js': 'text/javascript' };

/** Serves a module as a page, with a folder of files. Bundled, it loads fast enough to do so for every path. */
export async function servePage(module, folder, options) {
  const { code } = await bundle(`import '${module}'`, { ignoreAnnotations: true, ...options });
  const files = {
    '/': [
      'text/html',
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.js"></script>',
    ],
    '/main.js': ['text/javascript', code],
  };
  for (const name of folder ? readdirSync(join(projectRoot, folder)) : []) {
    files[`/${name}`] = [
      TYPES[extname(name)] ?? 'text/plain',
      readFileSync(join(projectRoot, folder, name)),
    ];
  }
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url.split('?')[0]] ?? ['text/plain'];
    response
      .writeHead(body ? 200 : 404, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'max-age=600',
      })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
