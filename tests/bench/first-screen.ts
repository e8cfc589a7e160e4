import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch } from '../support/chromium.ts';
import { buildExample } from '../support/serve.ts';
import { figure, row } from './measure.ts';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
const SLOW_PHONE = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};
const ROUNDS = 7;

async function serveZipped(output) {
  const files = new Map(
    output.map(({ fileName, code, source }) => [`/${fileName}`, gzipSync(code ?? source)]),
  );
  const server = createServer(({ url }, response) => {
    const path = url === '/' ? '/index.html' : url;
    if (!files.has(path)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(path)], 'content-encoding': 'gzip' })
      .end(files.get(path));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return server;
}

/** From the start of the navigation until a frame with a focused control has been drawn. */
async function timeOnce(browser, url) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_PHONE);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(`window.usable = new Promise((resolve) => {
    (function check() {
      if (document.querySelector('[data-focused]')) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(check);
    })();
  })`);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate('usable').finally(() => page.close());
}

export async function timeFirstScreen(output) {
  const [browser, server] = [await launch(), await serveZipped(output)];
  try {
    const times = [];
    for (let round = 0; round <= ROUNDS; round++)
      times.push(await timeOnce(browser, `http://127.0.0.1:${server.address().port}/`));
    return times.slice(1).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
  } finally {
    await browser.close();
    server.close();
  }
}

export default async function* firstScreen() {
  const { output } = await buildExample('pc-simulator', { write: false });
  const seconds = (await timeFirstScreen(output)) / 1000;
  yield row(
    "The example's first usable screen",
    figure(seconds, ' s'),
    'at 1.6 Mbit/s and a quarter of the CPU',
    '1.6 s or less',
    seconds <= 1.6,
  );
}
