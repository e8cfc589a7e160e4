import { createServer } from 'node:http';
import { build } from 'esbuild';
import { projectRoot } from './serve.ts';

/** Bundles a module as a game's build would, with the package's public names resolved to source. */
export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: projectRoot, loader: 'tsx' },
    ...{
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
      jsx: 'automatic',
      jsxImportSource: 'preact',
    },
    absWorkingDir: projectRoot,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    inputs: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
  };
}

/** Serves a page that runs one module. Bundled, it loads fast enough to do so for every path. */
export async function servePage(module) {
  const { code } = await bundle(`import '${module}'`, { ignoreAnnotations: true });
  const server = createServer(({ url }, response) => {
    response.setHeader(
      'content-type',
      url === '/main.js' ? 'text/javascript' : 'text/html; charset=utf-8',
    );
    response.end(
      url === '/main.js'
        ? code
        : '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.js"></script>',
    );
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
